package gz

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"slices"

	"huffman-playground/core/source"
)

// header says: gzip, DEFLATE, no name, no date, any system.
const header = "\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\xff"

const trailerSize = 8

// Compress returns data as a gzip file, and the sizes of the file's parts.
func Compress(data []byte) ([]byte, Sizes) {
	var counts source.Histogram
	counts.Add(data)
	plan := NewPlan(&counts)
	w := NewWriter(plan)
	file := make([]byte, 0, plan.Sizes.Bytes()+maxOutput(pieceSize))
	for piece := range slices.Chunk(data, pieceSize) {
		file, _ = w.Append(file, piece) // these are the very bytes that were counted
	}
	file, _ = w.Finish(file)
	return file, plan.Sizes
}

const pieceSize = 1 << 14

// maxOutput returns the most space that Append needs for n bytes.
func maxOutput(n int) int { return 2*n + 8 }

// ErrChanged reports other bytes than the plan counted, as when a file changes between the two passes.
var ErrChanged = errors.New("gz: not the bytes that the plan counted")

// A Writer encodes, piece by piece, the bytes that its Plan was made for. A file that
// it finishes is sound, holds the bytes that it was given, and has the plan's Sizes.
type Writer struct {
	plan     *Plan
	started  bool
	waiting  uint64 // bits that do not fill a byte yet
	count    uint32 // how many they are
	checksum uint32
	size     int  // the bytes taken
	written  int  // the whole bytes that they gave
	changed  bool // it was given a byte that the plan did not count, or too many
}

// NewWriter returns a Writer at the start of a file.
func NewWriter(plan *Plan) *Writer { return &Writer{plan: plan} }

// Append appends the next part of the file, for the next piece of data, to out. It fails with [ErrChanged].
func (w *Writer) Append(out, data []byte) ([]byte, error) {
	if !w.started {
		w.started, out = true, append(out, header...)
		for _, f := range w.plan.table {
			out = w.put(out, f)
		}
	}
	w.checksum, w.size = crc32.Update(w.checksum, crc32.IEEETable, data), w.size+len(data)

	// This loop is put, three codewords at a time: 7 waiting bits and three of
	// 15 fit in a word. It stores all 8 bytes and keeps those that are full.
	codewords, waiting, count := &w.plan.codewords, w.waiting, uint64(w.count)
	start, end := len(out), len(out)
	out = slices.Grow(out, maxOutput(len(data)))[:end+maxOutput(len(data))]
	for ; len(data) >= 3; data = data[3:] {
		a, b, c := codewords[data[0]], codewords[data[1]], codewords[data[2]]
		three := uint64(a.bits) | uint64(b.bits)<<(a.length&63) | uint64(c.bits)<<((a.length+b.length)&63)
		waiting |= three << (count & 63)
		count += uint64(a.length + b.length + c.length)
		binary.LittleEndian.PutUint64(out[end:], waiting)
		end += int(count & 56 / 8)
		waiting >>= count & 56
		count &^= 56 // the full bytes go, but any absent length stays
	}
	out, w.waiting, w.count = out[:end], waiting, uint32(count%8)
	for _, b := range data {
		out, count = w.put(out, codewords[b]), count|uint64(codewords[b].length)
	}
	w.written += len(out) - start
	w.changed = w.changed || count >= absent || w.size > w.plan.size
	if w.changed {
		return nil, ErrChanged
	}
	return out, nil
}

// put adds a field to the waiting bits, and moves the full bytes to out.
func (w *Writer) put(out []byte, f field) []byte {
	w.waiting |= uint64(f.bits) << w.count
	for w.count += f.length; w.count >= 8; w.count -= 8 {
		out = append(out, byte(w.waiting))
		w.waiting >>= 8
	}
	return out
}

// Finish appends the rest of the file to out. It fails with [ErrChanged].
func (w *Writer) Finish(out []byte) ([]byte, error) {
	file, err := w.Append(out, nil)     // an empty file has no header yet
	tableBits := w.plan.Sizes.Table % 8 // those that shared a byte with the message
	if err != nil || w.size != w.plan.size || 8*w.written+int(w.count)-tableBits != w.plan.Sizes.Message {
		return nil, ErrChanged
	}
	file = w.put(file, w.plan.codewords[endMark])
	file = w.put(file, field{length: -w.count & 7})
	file = binary.LittleEndian.AppendUint32(file, w.checksum)
	return binary.LittleEndian.AppendUint32(file, uint32(w.size)), nil
}
