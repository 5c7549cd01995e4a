package e2e

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/accessibility"
	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/lang"
	"huffman-playground/web/page/walk"
)

// A spokenNode is a node of the browser's accessibility tree, which is what a screen reader reads.
type spokenNode struct {
	role, name, description string
	properties              map[string]string
	children                []spokenNode
}

// spokenTree returns the figure as a screen reader gets it.
func spokenTree(p *Page) spokenNode {
	p.t.Helper()
	text := func(v *accessibility.Value) string {
		var value any = ""
		if v != nil {
			json.Unmarshal(v.Value, &value)
		}
		return fmt.Sprint(value)
	}
	nodes := Call(p, accessibility.GetFullAXTree, accessibility.GetFullAXTreeParams{}).Nodes
	byID := map[accessibility.NodeID]*accessibility.Node{}
	for _, n := range nodes {
		byID[n.NodeID] = n
	}
	var read func(n *accessibility.Node) []spokenNode
	read = func(n *accessibility.Node) []spokenNode {
		s := spokenNode{text(n.Role), text(n.Name), text(n.Description), map[string]string{}, nil}
		for _, property := range n.Properties {
			s.properties[string(property.Name)] = text(property.Value)
		}
		for _, child := range n.ChildIDs {
			s.children = append(s.children, read(byID[child])...)
		}
		if n.Ignored || s.role == "generic" && s.name == "" {
			return s.children
		}
		return []spokenNode{s}
	}
	at := slices.IndexFunc(nodes, func(n *accessibility.Node) bool { return text(n.Role) == "tree" })
	if at < 0 {
		p.t.Fatal("nothing has the role of a tree")
	}
	return read(nodes[at])[0]
}

// focusedNode returns the node of the figure that has the focus.
func focusedNode(p *Page) spokenNode {
	p.t.Helper()
	for _, node := range spokenTree(p).children {
		if node.properties["focused"] == "true" {
			return node
		}
	}
	p.t.Fatal("no node has the focus")
	return spokenNode{}
}

func TestScreenReaderGetsTheTreeAsAnOutlineThatArrowsWalk(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=aaaab++")
	wantOutline(t, spokenTree(p))
	p.Follow(sixLetters)
	wantArrowsToWalk(t, p)
	p.Follow("text=" + walk.Wide)
	wantArrowsToOpenFolds(t, p)
}

func wantOutline(t *testing.T, tree spokenNode) {
	var got []string
	for _, node := range tree.children {
		got = append(got, node.role+" "+node.properties["level"]+": "+node.name)
	}
	want := []string{
		"treeitem 1: node, weight 7",
		"treeitem 2: node, weight 3, path 0",
		"treeitem 3: b, weight 1, codeword 00",
		"treeitem 3: space, weight 2, codeword 01",
		"treeitem 2: a, weight 4, codeword 1",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the tree reads\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	if tree.name == "" || tree.description != lang.TreeKeys.In(lang.English)+" "+lang.SwapHint.In(lang.English) {
		t.Errorf("the tree is named %q and described as %q", tree.name, tree.description)
	}
}

func wantArrowsToWalk(t *testing.T, p *Page) {
	tabTo(p, "#tree *")
	if !p.Find("#tree-keys").Visible() {
		t.Error("the keys are not shown")
	}
	for _, move := range []struct{ keys, want string }{
		{kb.ArrowUp, "node, weight 100"},
		{kb.ArrowDown, "a, weight 45, codeword 0"},
		{kb.ArrowDown + kb.ArrowLeft, "a, weight 45, codeword 0"},
		{kb.ArrowRight, "node, weight 55, path 1"},
		{kb.ArrowDown + kb.ArrowDown, "c, weight 12, codeword 100"},
		{kb.ArrowRight + kb.ArrowRight, "node, weight 14, path 110"},
		{kb.ArrowDown + kb.ArrowRight, "e, weight 9, codeword 1101"},
		{kb.ArrowUp + kb.ArrowUp, "node, weight 30, path 11"},
		{kb.Home, "node, weight 100"},
	} {
		pressKeys(p, move.keys)
		if got := focusedNode(p).name; got != move.want {
			t.Fatalf("the focus is on %q, want %q", got, move.want)
		}
	}
}

func wantArrowsToOpenFolds(t *testing.T, p *Page) {
	p.Find(`#tree [tabindex="0"]`).Focus()
	opened := false
	for range 10 {
		pressKeys(p, kb.ArrowDown+kb.ArrowRight)
		opened = opened || focusedNode(p).properties["expanded"] == "false"
	}
	if name := focusedNode(p).name; !opened || !strings.Contains(name, "codeword") {
		t.Errorf("the focus is on %q; it passed a folded subtree: %v", name, opened)
	}
}

// noteAnnouncements notes each new text of a live region, as a screen reader would speak it.
const noteAnnouncements = `{
	const regions = () => [...document.querySelectorAll("[aria-live], [role=status], [role=alert]")];
	const said = new Map(regions().map((region) => [region, region.textContent]));
	window.announced = [];
	new MutationObserver(() => {
		for (const region of regions()) {
			// Only an alert is spoken when it arrives with its text.
			const text = region.textContent, known = said.has(region) || region.role === "alert";
			if (known && text && said.get(region) !== text) announced.push(text);
			said.set(region, text);
		}
	}).observe(document.body, {subtree: true, childList: true, characterData: true});
}`

func TestStepsAreAnnouncedWithoutChatter(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra")
	p.Run(noteAnnouncements)
	want := func(after string, starts ...string) {
		t.Helper()
		got := Eval[[]string](p, `announced.splice(0)`)
		if !slices.EqualFunc(got, starts, strings.HasPrefix) {
			t.Errorf("%s announced %q, want %q", after, got, starts)
		}
	}
	p.Find("[data-arg=first]").Click()
	p.Find("[data-arg=next]").Click()
	want("two steps", "Step 0 of 4", "Step 1 of 4")
	p.Find("[data-leaf] .box").Hover()
	p.Find("[data-do=speed]").Click()
	p.Find("[data-do=zoom-by]").Click()
	want("pointing and zooming")
	p.Find("[data-do=play]").Click()
	p.Find(".sentence").WantText("Step 4 of 4")
	want("playing", "Step 4 of 4")
	p.Find("#source").Click()
	p.Press(kb.End + " alakazam")
	want("typing")

	p.Follow("view=decode&step=0&bits=001011101&" + sixLetters)
	p.Find("[data-arg=next]").Click()
	want("reading a digit", "Digit 1 of 9")

	p.Follow("view=practice&weights=a:1,b:2,c:4")
	p.Find(`[data-node="0"] .box`).Click()
	want("picking a node")
	p.Find(`[data-node="1"] .box`).Click()
	want("a merge", p.Find("#verdict").Text())
}
