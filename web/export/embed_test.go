package export_test

import (
	"fmt"

	"huffman-playground/web/export"
)

func ExampleIFrame() {
	fmt.Println(export.IFrame("https://example.org/#embed=1&text=abc", `"a" <b>`, 500))
	// Output:
	// <iframe src="https://example.org/#embed=1&amp;text=abc" title="&quot;a&quot; &lt;b&gt;" width="100%" height="500" loading="lazy" allow="clipboard-write" data-external="1" style="border:0"></iframe>
}

func ExampleJupyter() {
	fmt.Println(export.Jupyter(`https://example.org/#embed=1&text="\`, 500))
	// Output:
	// from IPython.display import HTML, IFrame, display
	// display(IFrame("https://example.org/#embed=1&text=%22\\", width="100%", height=500))
	// display(HTML("<a href='https://example.org/#text=%22%5C'>Huffman Playground</a>"))
}
