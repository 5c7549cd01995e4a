package export_test

import (
	"fmt"
	"strings"
	"testing"

	"huffman-playground/web/export"
)

func TestAFrameEscapesItsAddress(t *testing.T) {
	const want = `<iframe src="https://example.org/#embed=1&amp;text=&quot;&lt;" title="Code tree with 2 symbols.`
	frame := export.IFrameWithPoster(openLink(t, `embed=1&text="<`), `https://example.org/#embed=1&text="<`, 500)
	if !strings.HasPrefix(frame, want) || !strings.Contains(frame, `height="500" loading="lazy" allow="clipboard-write" data-external="1"`) {
		t.Errorf("the frame is %.400s", frame)
	}
}

func ExampleJupyter() {
	fmt.Println(export.Jupyter(`https://example.org/#embed=1&text="\`, 500))
	// Output:
	// from IPython.display import HTML, IFrame, display
	// display(IFrame("https://example.org/#embed=1&text=%22\\", width="100%", height=500))
	// display(HTML("<a href='https://example.org/#text=%22%5C'>Huffman Playground</a>"))
}
