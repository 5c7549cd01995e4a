package gz

import (
	"encoding/binary"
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
	file := make([]byte, 0, plan.Sizes.Bytes()+room(pieceSize))
	for piece := range slices.Chunk(data, pieceSize) {
		file = w.Append(file, piece)
	}
	return w.Finish(file), plan.Sizes
}

const pieceSize = 1 << 14

// room returns the most space that Append needs for n bytes.
func room(n int) int { return 2*n + 8 }

// A Writer encodes, piece by piece, the bytes that its Plan was made for.
type Writer struct {
	plan     *Plan
	started  bool
	waiting  uint64 // bits that do not fill a byte yet
	count    uint32 // how many they are
	checksum uint32
	size     uint32
}

// NewWriter returns a Writer at the start of a file.
func NewWriter(plan *Plan) *Writer { return &Writer{plan: plan} }

// Append appends the next part of the file, for the next piece of data, to out.
func (w *Writer) Append(out, data []byte) []byte {
	if !w.started {
		w.started, out = true, append(out, header...)
		for _, f := range w.plan.table {
			out = w.put(out, f)
		}
	}
	w.checksum, w.size = crc32.Update(w.checksum, crc32.IEEETable, data), w.size+uint32(len(data))

	// This loop is put, three codewords at a time: 7 waiting bits and three of
	// 15 fit in a word. It stores all 8 bytes and keeps those that are full.
	codewords, waiting, count := &w.plan.codewords, w.waiting, w.count
	end := len(out)
	out = slices.Grow(out, room(len(data)))[:end+room(len(data))]
	for ; len(data) >= 3; data = data[3:] {
		a, b, c := codewords[data[0]], codewords[data[1]], codewords[data[2]]
		three := uint64(a.bits) | uint64(b.bits)<<(a.length&63) | uint64(c.bits)<<((a.length+b.length)&63)
		waiting |= three << (count & 63)
		count += a.length + b.length + c.length
		binary.LittleEndian.PutUint64(out[end:], waiting)
		end += int(count / 8)
		waiting >>= count & 56
		count %= 8
	}
	out, w.waiting, w.count = out[:end], waiting, count
	for _, b := range data {
		out = w.put(out, codewords[b])
	}
	return out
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

// Finish appends the rest of the file to out.
func (w *Writer) Finish(out []byte) []byte {
	out = w.Append(out, nil)
	out = w.put(out, w.plan.codewords[endMark])
	out = w.put(out, field{length: -w.count & 7})
	out = binary.LittleEndian.AppendUint32(out, w.checksum)
	return binary.LittleEndian.AppendUint32(out, w.size)
}
