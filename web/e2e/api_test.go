package e2e

import (
	"testing"

	"huffman-playground/web/api/apitest"
)

func TestAPIGivesTheKnownAnswersAndLeavesThePageAlone(t *testing.T) {
	t.Parallel()
	Quick(t)
	var cases []apitest.Case
	for _, file := range []string{"answers.json", "adaptive.json"} {
		more, err := apitest.Load("../api/testdata/" + file)
		if err != nil || len(more) == 0 {
			t.Fatalf("%s has %d cases: %v", file, len(more), err)
		}
		cases = append(cases, more...)
	}
	const state = `location.href + document.querySelector("#app").outerHTML`
	p := Open(t, "text=abracadabra&arity=3")
	before := Eval[string](p, state)
	for _, c := range cases {
		if err := c.Check(Eval[map[string]any](p, `huffman[%s](%s)`, c.Call, c.Options)); err != nil {
			t.Errorf("%s: %v", c.ID, err)
		}
	}
	p.Until(`new DOMParser().parseFromString(huffman.svg({text: "<&\0"}).svg, "image/svg+xml").querySelectorAll("parsererror, .symbol").length === 3`)
	packed := Eval[[]byte](p, `btoa(String.fromCharCode(...huffman.gzip(Uint8Array.from({length: 258}, (_, i) => i - 1).subarray(1, 257)).bytes))`)
	wantRestored(t, packed, everyByte())
	if Eval[string](p, state) != before {
		t.Error("the calls changed the page")
	}
}

func TestAPIRefusesAndNeverThrows(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	faults := Eval[[]string](p, `(() => {
		const revoked = Proxy.revocable({}, {}), detached = new Uint8Array(4), fail = () => { throw new Error("mine") };
		revoked.revoke();
		structuredClone(detached.buffer, {transfer: [detached.buffer]});
		const bad = [
			undefined, null, 1, NaN, 1n, "text", true, Symbol(), [], () => {}, {}, new Map(), new ArrayBuffer(1), new Uint16Array(1),
			revoked.proxy, detached, new Uint8Array(2**25 + 1), {[Symbol.toStringTag]: "Uint8Array"},
			{get text() { fail() }}, {get text() { throw null }}, {get text() { throw 1n }}, {get [Symbol.toStringTag]() { fail() }},
			{text: {toString: fail}}, {text: Symbol()}, {text: ["a"]}, {text: revoked.proxy}, {text: "a".repeat(2**20 + 1), bits: "0"},
			{text: "ab", bits: "0", arity: 1}, {text: "ab", bits: "0", arity: 2.5}, {text: "ab", bits: "0", block: 1e9}, {weights: "a:-1"}, {z: "!"},
		];
		const faults = [];
		for (const name of ["analyze", "encode", "decode", "check", "svg", "gzip"]) {
			bad.forEach((argument, i) => {
				try {
					const {error} = huffman[name](argument);
					if (typeof error !== "string" || !error) faults.push(name + " accepts argument " + i);
				} catch (thrown) {
					faults.push(name + " throws on argument " + i + ": " + thrown);
				}
			});
		}
		return faults;
	})()`)
	for _, fault := range faults {
		t.Error(fault)
	}
	p.Find("#source").Paste("abracadabra")
	p.WantTotal("huffman", "23")
}
