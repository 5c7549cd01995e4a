package table_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/table"
)

// describe writes a result as "a=0|b=1 [3 2]": the values of its kind, then any weights beside them.
func describe(r table.Reading, kind table.Kind) string {
	if e, refused := errors.AsType[table.Error](r.Err); refused {
		return fmt.Sprintf("line %d: %s", e.Line, e.Problem)
	}
	if kind == table.OfWeights {
		return show(r.Symbols, r.Weights)
	}
	text := ""
	if kind == table.OfCodewords {
		text = show(r.Symbols, r.Code)
	} else {
		text = show(r.Symbols, r.Lengths)
	}
	if r.Weights != nil {
		text += fmt.Sprint(" ", r.Weights)
	}
	return text
}

const (
	sure     = false
	doubtful = true

	coded        = "a=0|b=10|c=11"
	codedCounts  = coded + " [45 13 12]"
	measured     = "a=1|b=2|c=2"
	withBlank    = "a=5| =7|b=3"
	blankFirst   = " =7|a=5|b=3"
	lectureNotes = "carattere\ta\tb\tc\nfrequenza\t45\t13\t12\ncod. fisso\t00\t01\t10\ncod. var.\t0\t10\t11"
)

var kinds = []struct {
	name     string
	kind     table.Kind
	want     string
	doubtful bool
	texts    []string
}{
	{"a label before the pairs", table.OfWeights, counts, sure, []string{
		"Counts: a: 45, b: 13, c: 12", "Counts: a: 45 b: 13 c: 12", "Letter counts: a=45, b=13, c=12", "Input = a:45; b:13; c:12",
		"Exercise 2: a: 45, b: 13, c: 12", "Counts: a: 45\nb: 13\nc: 12", "Data: a (45), b (13), c (12)", "Counts: a-45, b-13, c-12",
		"Exercise 2: counts: a:45, b:13, c:12", "p: a 45, b 13, c 12",
	}},
	{"a label after the pairs", table.OfWeights, "a=3|b=4|n=5", doubtful, []string{"a: 3, b: 4\nNote: n = 5"}},
	{"pairs in backticks or bold", table.OfWeights, counts, sure, []string{
		"`a: 45`, `b: 13`, `c: 12`", "- `a=45`\n- `b=13`\n- `c=12`", "`a 45`, `b 13`, `c 12`", "`a`: `45`, `b`: `13`, `c`: `12`",
		"**a: 45**, **b: 13**, **c: 12**", "**a:** 45\n**b:** 13\n**c:** 12",
	}},
	{"symbols in backticks", table.OfWeights, "a b=5|c 1=3", sure, []string{"`a b`: 5, `c 1`: 3"}},
	{"backticks in quotes", table.OfWeights, "`a 1`=5|b=3", sure, []string{"\"`a 1`\" 5\nb 3"}},
	{"a comma left out", table.OfWeights, "line 1: unreadable weight", sure, []string{"sun=5rain=3", "sun=5rain=3, fog=1"}},
	{"thousands after a colon", table.OfWeights, "a=1234567|b=2345678", sure, []string{"a: 1,234,567\nb: 2,345,678"}},
	{"spaced bits are no label", table.OfCodewords, "up=01|down=1", sure, []string{"up: 0 1, down: 1"}},
	{"numbers that would fit JPEG's lists", table.OfCodewords, "a=0|0=1|b=2 [0.001 0.001 2]", sure, []string{
		"simbolo;conteggio;quota;fissa;Huffman;bit\na;0,001;0,0%;'0';'0';0,001\n0;0,001;0,0%;'1';'1';0,001\nb;2;99,9%;'2';'2';2",
	}},
	{"dashes", table.OfWeights, "sun=3|rain=5", sure, []string{"sun-3, rain-5", "sun–3; rain–5"}},
	{"a function of each symbol", table.OfWeights, shares, sure, []string{
		"P(a)=0.45, P(b)=0.3, P(c)=0.25", "Pr[a] = 0.45\nPr[b] = 0.3\nPr[c] = 0.25", "P(X = a) = 0.45, P(X = b) = 0.3, P(X = c) = 0.25",
		"freq('a')=0.45, freq('b')=0.3, freq('c')=0.25", "p(a) p(b) p(c)\n0.45 0.3 0.25",
		"Probability of a = 0.45\nProbability of b = 0.3\nProbability of c = 0.25",
	}},
	{"symbols like functions", table.OfWeights, "P(a)=5|P(b)=3", sure, []string{`"P(a)":5, "P(b)":3`, "'P(a)' 5\n'P(b)' 3"}},
	{"symbols with an index", table.OfWeights, "x(1)=5|x(2)=3", sure, []string{"x(1) = 5, x(2) = 3"}},
	{"LaTeX's line breaks", table.OfCodewords, coded, sure, []string{
		`$a = 0 \\ b = 10 \\ c = 11$`, `a: 0\\b: 10\\c: 11`, `\begin{cases} a: 0 \\ b: 10 \\ c: 11 \end{cases}`,
		"\\begin{align*}\na &= 0 \\\\\nb &= 10 \\\\\nc &= 11\n\\end{align*}",
	}},
	{"full-width punctuation", table.OfWeights, counts, sure, []string{
		"a（45）、b（13）、c（12）", "频率：a：45，b：13，c：12", "a＝45；b＝13；c＝12。", "a，45\nb，13\nc，12", "a、b、c\n45、13、12",
		"a：４５，b：１３，c：１２",
	}},
	{"full-width brackets", table.OfWeights, counts, sure, []string{
		"｛a：45，b：13，c：12｝", "｛a:45, b:13, c:12｝", "p＝｛a：45；b：13；c：12｝。", "频率：【a：45、b：13、c：12】", "［45，13，12］",
		"（45，13，12）", `｛"a"：45，"b"：13，"c"：12｝`, "Exercise 2\n｛\n“a”：45，\n“b”：13，\n“c”：12\n｝\n",
		"［（a，45），（b，13），（c，12）］", "s＝［a，b，c］\np＝［45，13，12］",
	}},
	{"full-width brackets round a code", table.OfCodewords, coded, sure, []string{"｛0，10，11｝", "C＝｛a：0，b：10，c：11｝"}},
	{"full-width marks inside such brackets", table.OfWeights, "，=3|。=2|a=1", sure, []string{
		"｛“，”：3，“。”：2，a：1｝", "｛，：3，。：2，a：1｝",
	}},
	{"full-width brackets as symbols", table.OfWeights, "｛=5|｝=3", sure, []string{"｛ 5\n｝ 3", "5 ｛\n3 ｝", "｛：5，｝：3"}},
	{"full-width marks as symbols", table.OfWeights, "好，=3|，=2|（=1", sure, []string{
		"好， 3\n， 2\n（ 1", "好，,3\n，,2\n（,1", "好，：3\n，：2\n（：1",
	}},
	{"an average among characters", table.OfWeights, "a=30|b=20|c=10", sure, []string{
		"a 30\nb 20\nc 10\nAverage 20", "symbol,count\na,30\nb,20\nc,10\nTotal,60\nAverage,20", "a;30\nb;20\nc;10\nMedia;20",
	}},
	{"an average among words", table.OfWeights, "Poor=30|Good=10|Average=20", doubtful, []string{"Poor 30\nGood 10\nAverage 20"}},
	{"a total written unlike the words", table.OfWeights, "add=30|sub=20|mul=10", sure, []string{
		"add 30\nsub 20\nmul 10\nTotal 60", "add 30\nsub 20\nmul 10\nTotal 60\nAverage 20",
	}},
	{"symbols listed by length", table.OfLengths, "00=2|01=3|02=3|0A=3|06=4", sure, []string{
		"  Destination ID = 0\n  Class = 0 (DC / Lossless Table)\n    Codes of length 01 bits (000 total): \n" +
			"    Codes of length 02 bits (001 total): 00 \n    Codes of length 03 bits (003 total): 01 02\n          0A \n" +
			"    Codes of length 04 bits (001 total): 06\n    Total number of codes: 005",
		"2 bits: 00\n3 bits: 01, 02, 0A\n4 bits: 06",
	}},
	{"symbols of one length", table.OfLengths, "a=2|b=2|c=2|d=2", sure, []string{"2 bits: a, b, c, d", "Length 2: a b c d"}},

	{"a bare blank", table.OfWeights, withBlank, sure, []string{
		"a 5\n  7\nb 3", "count,symbol\n5,a\n7, \n3,b", "a - 5\n  - 7\nb - 3", "a: 5\n : 7\nb: 3",
		"a : 5\n  : 7\nb : 3", "a -> 5\n  -> 7\nb -> 3", "a=5\n =7\nb=3", "a\t5\n \t7\nb\t3",
		"{a=5,  =7, b=3}", "a: 5,  : 7, b: 3", "      5 a\n      7  \n      3 b", "  a 5\n    7\n  b 3",
		"char count\na 5\n  7\nb 3",
	}},
	{"a bare blank first", table.OfWeights, blankFirst, sure, []string{
		"  7\na 5\nb 3", " : 7\na: 5\nb: 3", "{ =7, a=5, b=3}", " : 7, a: 5, b: 3", "map[ :7 a:5 b:3]",
		" ,7\na,5\nb,3", "{ : 7, a: 5, b: 3}",
		"      7  \n      5 a\n      3 b",
	}},
	{"a bare blank that counts the rows", table.OfWeights, " =2|a=5|b=3", sure, []string{"  2\na 5\nb 3"}},
	{"bare marks", table.OfWeights, "\n=2| =7|,=1|a=5", sure, []string{
		"{\n=2,  =7, ,=1, a=5}", "\n: 2\n : 7\n,: 1\na: 5",
	}},
	{"a colon is still a symbol", table.OfWeights, "a=5|:=7|b=3", sure, []string{
		"a: 5\n:: 7\nb: 3", "  a 5\n  : 7\n  b 3", "{a=5, :=7, b=3}",
	}},
	{"a named blank", table.OfWeights, withBlank, sure, []string{
		"a 5\nSP 7\nb 3", "a,5\nspace,7\nb,3", "a;5\nSpazio;7\nb;3", "a 5\n␣ 7\nb 3", "a: 5, <space>: 7, b: 3",
		"a (space) b\n5 7 3",
		"a & 5 \\\\\n\\textvisiblespace & 7 \\\\\nb & 3",
	}},
	{"other named blanks", table.OfWeights, "\n=3|a=2|\t=2|EOF=1", sure, []string{
		"LF 3\na 2\nTAB 2\nEOF 1", "new line 3\na 2\ntab 2\nEOF 1",
	}},
	{"a name in quotes", table.OfWeights, "a=5|space=7", sure, []string{"a 5\n'space' 7", `{"a": 5, "space": 7}`}},
	{"a name among words", table.OfWeights, "time=5|space=7|a=1", sure, []string{"time 5\nspace 7\na 1"}},
	{"a name beside its blank", table.OfWeights, " =5|SP=7", sure, []string{"' ' 5\nSP 7"}},
	{"a blank in a code", table.OfCodewords, "a=0| =10|b=11", sure, []string{
		"a 0\nSP 10\nb 11", "a 0\n  10\nb 11", "a: 0\n : 10\nb: 11", "{a=0,  =10, b=11}",
	}},

	{"many lines sideways", table.OfWeights, counts, sure, []string{
		lectureNotes, strings.ReplaceAll(lectureNotes, "\t", " "), "a b c\n45 13 12\n0 10 11", "45 13 12\na b c",
		"count,45,13,12\nsymbol,a,b,c",
		"\ta\tb\tc\nFrequency (in thousands)\t45\t13\t12\nFixed-length codeword\t00\t01\t10\nVariable-length codeword\t0\t10\t11",
		"Source symbol a b c\ncount 45 13 12", "Exercise 2\nx a b c\nlength 1 2 2\ncount 45 13 12\ncode 0 10 11\nbits 45 26 24",
		"i 1 2 3\nsymbol a b c\ncount 45 13 12",
	}},
	{"many lines of a code sideways", table.OfCodewords, codedCounts, sure, []string{
		lectureNotes, strings.ReplaceAll(lectureNotes, "\t", " "), "a b c\n45 13 12\n0 10 11",
		"a b c\nFrequency (in thousands) 45 13 12\nFixed-length codeword 00 01 10\nVariable-length codeword 0 10 11",
	}},
	{"shares and a code sideways", table.OfCodewords, "x1=0|x2=10|x3=11 [0.5 0.25 0.25]", sure, []string{
		"x1 x2 x3\n1/2 1/4 1/4\n0 10 11",
	}},
	{"sideways with unknown labels", table.OfWeights, counts, sure, []string{
		"merkki a b c\nmäärä 45 13 12\nkoodi 0 10 11",
	}},
	{"sideways in blocks", table.OfWeights, "a=5|b=4|c=3|d=2|e=1", sure, []string{
		"a b c\n5 4 3\n\nd e\n2 1", "letter,a,b,c\ncount,5,4,3\nletter,d,e\ncount,2,1",
	}},
	{"pairs side by side", table.OfWeights, "a=5|d=2|b=4|e=1|c=3", sure, []string{
		"a 5 d 2\nb 4 e 1\nc 3", "letter\tn\t\tletter\tn\na\t5\t\td\t2\nb\t4\t\te\t1\nc\t3",
		"a,5,d,2\nb,4,e,1\nc,3,Total,15",
	}},
	{"tables side by side", table.OfCodewords, "A=01000001|B=01000010|G=01000111|H=01001000", sure, []string{
		"A\t65\t0100 0001\tG\t71\t0100 0111\nB\t66\t0100 0010\tH\t72\t0100 1000",
		"A 65 0100 0001 G 71 0100 0111\nB 66 0100 0010 H 72 0100 1000",
		"char,dec,code,char,dec,code\nA,65,01000001,G,71,01000111\nB,66,01000010,H,72,01001000",
	}},
	{"tables with weights side by side", table.OfCodewords, codedCounts, sure, []string{"a 45 0 c 12 11\nb 13 10"}},
	{"digits among the symbols side by side", table.OfCodewords, "a=00|1=01|b=10|c=11", sure, []string{
		"a 00 1 01\nb 10 c 11",
	}},

	{"a weight in brackets and spaced bits", table.OfCodewords, codedCounts, sure, []string{
		"a (45): 0\nb (13): 1 0\nc (12): 1 1", "a (45):\t0\nb (13):\t1 0\nc (12):\t1 1",
		"a(45) = 0\nb(13) = 10\nc(12) = 11",
		"a (45) 0\nb (13) 1 0\nc (12) 1 1", "a 45 0\nb 13 1 0\nc 12 1 1", "a (45): 0, b (13): 10, c (12): 11",
	}},
	{"the weights of such a code", table.OfWeights, "a=45|b=13|c=12", sure, []string{
		"a (45): 0\nb (13): 1 0 1\nc (12): 1 1", "a 45 0\nb 13 101\nc 12 100", "a 0 45\nb 10 13\nc 11 12",
		"a 97 45\nb 98 13\nc 99 12",
	}},
	{"spaced bits", table.OfCodewords, coded, sure, []string{
		"a 0\nb 1 0\nc 1 1", "a: 0\nb: 1 0\nc: 1 1", `{"a": [0], "b": [1, 0], "c": [1, 1]}`,
		"|a|$0$|\n|b|$10$|\n|c|$11$|",
	}},
	{"spaced bits of one length", table.OfCodewords, "a=00|b=01|c=10", sure, []string{"a 0 0\nb 0 1\nc 1 0"}},
	{"Morse in type", table.OfCodewords, "A=•–|E=•|T=–|N=–•", sure, []string{
		"A\t• –\nE\t•\nT\t–\nN\t– •", "A • –\nE •\nT –\nN – •", "A: • –\nE: •\nT: –\nN: – •",
		"A\t• –\tE\t•\nT\t–\tN\t– •", "A • – E •\nT – N – •",
	}},
	{"Morse in several types", table.OfCodewords, "A=.-|S=...|T=-", doubtful, []string{"A .-\nS …\nT –"}},

	{"a count", table.OfWeights, counts, sure, []string{
		"3\na 45\nb 13\nc 12", "3\n45 13 12", "3\na b c\n45 13 12", "3\nsymbol,count\na,45\nb,13\nc,12",
		"3\na 45\nb 13\nc 12\nTotal 70", "3,\na,45\nb,13\nc,12",
	}},
	{"a count above a column", table.OfWeights, "a=45|b=130|c=120", doubtful, []string{"3\n45\n130\n120"}},
	{"a weight that might be a count", table.OfWeights, "a=5|b=9|c=12|d=13|e=16|f=45", doubtful, []string{
		"5\n9\n12\n13\n16\n45",
	}},
	{"a wrong count", table.OfWeights, "line 1: symbol without a weight", sure, []string{"4\na 45\nb 13\nc 12"}},
	{"a count of codewords", table.OfCodewords, coded, sure, []string{"3\na 0\nb 10\nc 11"}},
	{"a total", table.OfWeights, counts, sure, []string{
		"Row Labels\tCount of letter\na\t45\nb\t13\nc\t12\nGrand Total\t70",
		"a 45\nb 13\nc 12\nTotale complessivo 70", "a,45\nb,13\nc,12\n总计,70",
		"a;45\nb;13\nc;12\nОбщий итог;70", "Total 70\na 45\nb 13\nc 12", "45 a\n13 b\n12 c\n70 total",
		"a 45 64%\nb 13 19%\nc 12 17%\nGrand Total 70 100%",
	}},
	{"a total by its sum", table.OfWeights, counts, doubtful, []string{
		"a 45\nb 13\nc 12\nJumlah 70", "a,45\nb,13\nc,12\n,70", "a 45\nb 13\nc 12\n  70",
	}},
	{"a sum that is no total", table.OfWeights, "a=1|b=1|c=2", sure, []string{"a 1, b 1, c 2"}},
	{"a sum that is named like the rest", table.OfWeights, "s1=1|s2=1|s3=2", sure, []string{"s1 1\ns2 1\ns3 2"}},
	{"a sum that may be a total", table.OfWeights, "a=1|b=1|ab=2", doubtful, []string{"a 1\nb 1\nab 2"}},
	{"a word that is the sum by chance", table.OfWeights, "a=1|I=1|then=2", doubtful, []string{"a: 1\nI: 1\nthen: 2"}},
	{"comments above a table", table.OfWeights, counts, sure, []string{
		"# data\nd = {a, 45, b, 13, c, 12}", "# Made: 2024-01-02\n# Rows: 3\na,45\nb,13\nc,12",
	}},
	{"a sum among words", table.OfWeights, "sun=3|fog=2|hail=1|rain=6", doubtful, []string{
		"sun 3\nfog 2\nhail 1\nrain 6",
	}},
	{"a total that does not add up", table.OfWeights, "a=3|b=2|Total=9", doubtful, []string{"a 3\nb 2\nTotal 9"}},
	{"a total under a code", table.OfCodewords, codedCounts, sure, []string{
		"a,45,0\nb,13,10\nc,12,11\nGrand Total,70,", "a 45 0\nb 13 10\nc 12 11\nTotal 70",
	}},

	{"margins and frames", table.OfWeights, counts, sure, []string{
		"\tRow Labels\tCount\n\ta\t45\n\tb\t13\n\tc\t12", "Letters,,\n,a,45\n,b,13\n,c,12",
		"id,symbol,n\n,a,45\n,b,13\n,c,12", "note,x,y\n,a,45\n,b,13\n,c,12",
		"|\tSymbol\t|\tCount\t|\n|---|---|\n|\ta\t|\t45\t|\n|\tb\t|\t13\t|\n|\tc\t|\t12\t|",
		"| | a | 45 |\n| | b | 13 |\n| | c | 12 |",
		"┌───┬────┐\n│ a │ 45 │\n│ b │ 13 │\n│ c │ 12 │\n└───┴────┘",
		"a    45\nb    13\nc    12\nName: count, dtype: int64",
		"  char  freq\n0    a    45\n1    b    13\n2    c    12",
	}},
	{"LaTeX", table.OfWeights, "a=0.5|b=0.25|%=0.25", sure, []string{
		"\\begin{table}[h]\n\\centering\n\\caption{Source 2}\n\\begin{tabular}{|c|p{2cm}|}\n\\hline\n\\textbf{Symbol} & $p(x)$ \\\\ \\hline\n" +
			"$a$ & $\\frac{1}{2}$ \\\\ % half\n\\texttt{b} &\n 25\\% \\\\[2pt]\n\\% & $2^{-2}$\n\\end{tabular}\n\\label{t:2}\n\\end{table}",
		"$$\\begin{array}{c|ccc} x & a & b & \\% \\\\ \\hline p(x) & \\tfrac12 & 0{,}25 & \\dfrac{1}{2^{2}} \\end{array}$$",
		"a & 0.5 \\\\\nb & 0.25 \\\\\n\\% & 0.25 \\\\", "| a | $\\frac{1}{2}$ |\n| b | $\\frac14$ |\n| % | $0.25$ |",
		"\\begin{tabular}{lr}\\toprule\n\\multicolumn{2}{c}{Our source}\\\\\\cmidrule(lr){1-2}\na&.5\\\\b&.25\\\\\\%&.25\\\\\\bottomrule\\end{tabular}",
	}},
	{"LaTeX that is no plain number", table.OfWeights, "line 2: unreadable weight", sure, []string{
		"a & 1 \\\\\nb & $1\\frac{1}{2}$", "a & 1 \\\\\nb & $\\frac{1}{2}^2$", "a & 1 \\\\\nb & $\\sqrt{4}$",
		"a & 1 \\\\\nb & $\\frac{1}{1-1/2}$",
	}},
	{"arrays", table.OfWeights, counts, sure, []string{
		"int freq[] = {45, 13, 12};", "static const unsigned f[3] = {\n\t45, // a\n\t13, /* b */\n\t12,\n};",
		"int[] f = new int[]{45, 13, 12};",
		"std::vector<int> w{45, 13, 12};", "w := []int{45, 13, 12}", "List<Integer> w = Arrays.asList(45, 13, 12);",
		"p <- c(45, 13, 12)", "c(45, 13, 12)",
		"import numpy as np\np = np.array([45, 13, 12])  # counts", "p = [45 13 12]; % counts", "p = [45; 13; 12];",
		"p = [45 13 12]';", "[1] 45 13\n[3] 12",
		"p =\n\n    45    13    12", "int n = 3;\nint f[] = {45, 13, 12};", "p <- c(a = 45, b = 13, c = 12)",
		"{'a' => 45, 'b' => 13, 'c' => 12}",
		"defaultdict(<class 'int'>, {'a': 45, 'b': 13, 'c': 12})", "OrderedDict([('a', 45), ('b', 13), ('c', 12)])",
		"{np.str_('a'): np.int64(45), 'b': Fraction(26, 2), 'c': Decimal('12')}",
		"map<char, int> m = {{'a', 45}, {'b', 13}, {'c', 12}};",
	}},
	{"two arrays", table.OfWeights, "x=7|y=2|z=1", sure, []string{
		"char s[] = {'x', 'y', 'z'};\nint n[] = {7, 2, 1};", "int n[] = {7, 2, 1}; char s[] = {'x', 'y', 'z'};",
		"symbols = {'x','y','z'};\np = [7 2 1];",
		"s <- c(\"x\", \"y\", \"z\")\np <- c(7, 2, 1)", "p <- c(7, 2, 1)\nnames(p) <- c('x', 'y', 'z')",
		"chars = \"xyz\"\nfreq = [7, 2, 1]",
		"s = list('xyz')\nf = (7, 2, 1)\nprint(f)", "String[] s = {\"x\", \"y\", \"z\"};\nfloat[] p = {7.0f, 2.0f, 1.0f};",
		`{"weights": [7, 2, 1], "symbols": ["x", "y", "z"]}`,
	}},
	{"what programs print", table.OfWeights, counts, sure, []string{
		"Character: a, Frequency: 45\nCharacter: b, Frequency: 13\nCharacter: c, Frequency: 12",
		"x\n a  b  c \n45 13 12 ", "a 45\tb 13\nc 12",
		`{"symbol": {"0": "a", "1": "b", "2": "c"}, "count": {"0": 45, "1": 13, "2": 12}}`,
		"Letters\n3\na 45\nb 13\nc 12",
		"int f[] = {45, 13, 12};\nint size = sizeof(f) / sizeof(f[0]);",
		"$X = \\begin{pmatrix} a & b & c \\\\ 45 & 13 & 12 \\end{pmatrix}$",
		"Symbol\ta\tb\tc\tSum\nWeights\t45\t13\t12\t= 70\nCodewords\t0\t10\t11",
	}},
	{"an array that is not of weights", table.OfWeights, "line 1: unreadable weight", sure, []string{
		"int f[] = {0x10, 10, 5};",
	}},
	{"a first row that may be no row", table.OfWeights, "n=2|a=5|b=3", doubtful, []string{"n = 2\na 5\nb 3"}},
	{"a last row that may be no row", table.OfWeights, "a=5|b=3|mean=4", doubtful, []string{"a 5\nb 3\nmean 4"}},
	{"a last word that names a statistic", table.OfWeights, "Good=5|Bad=3|Average=4", doubtful, []string{
		"Good 5\nBad 3\nAverage 4",
	}},
	{"working under a table", table.OfWeights, shares, sure, []string{
		"|x|p|\n|-|-|\n|a|0.45|\n|b|0.3|\n|c|0.25|\n\n**Mean length** = 0.45×1 + 0.3×2 + 0.25×2 = 0.45 + 0.6 + 0.5 = 1.55",
		"symbol,p,p x length\na,0.45,0.45\nb,0.3,0.6\nc,0.25,0.5\naverage,1.0,1.55",
	}},
	{"an unknown result under a table", table.OfWeights, shares, doubtful, []string{
		"a\t0.45\nb\t0.3\nc\t0.25\n\nAverage bits per symbol = 1.55\nPercentage difference = 0.7%",
	}},
	{"as many numbers as JPEG has counts", table.OfCodewords, "a=00|0=01|b=1 [0.001 0.001 5.625]", sure, []string{
		"symbol,count,share,fixed,Huffman,bits\na,0.001,0.0%,00,00,0.002\n0,0.001,0.0%,01,01,0.002\nb,5.6250,100.0%,10,1,5.625",
	}},
	{"counts that are the running sums of their shares", table.OfWeights, "a=0.001|b=0.045|c=1", sure, []string{
		"symbol,count,share\na,0.001,0.1%\nb,0.045,4.3%\nc,1,95.6%",
	}},
	{"a symbol called total, with a codeword", table.OfWeights, "a=1|total=1", sure, []string{
		"symbol,count,fixed\na,1,'0'\ntotal,1,'1'", "symbol,count,code\na,1,0\ntotal,1,1",
	}},
	{"a call for each symbol", table.OfWeights, "up=7|down=2|left=1", sure, []string{
		"let mut counts = Map::new();\ncounts.add(\"up\", 7);\ncounts.add(\"down\", 2);\ncounts.add(\"left\", 1);",
		"Word 'up' occurs 7 times\nWord 'down' occurs 2 times\nWord 'left' occurs 1 times",
	}},
	{"lines from one template", table.OfWeights, counts, sure, []string{
		"Symbol a count 45\nSymbol b count 13\nSymbol c count 12", "a: count=45, code=0\nb: count=13, code=10\nc: count=12, code=11",
		"a appears 45 times in the text\nb appears 13 times in the text\nc appears 12 times in the text",
	}},
	{"Morse in pairs", table.OfCodewords, "A=.-|C=-.-.|E=.|N=-.", sure, []string{"A:.-,C:-.-.,E:.,N:-.", "A = .-, C = -.-., E = ., N = -."}},
	{"binary symbols of a ternary code", table.OfCodewords, "00=2|01=0|10=1", sure, []string{"00: 2, 01: 0, 10: 1"}},
	{"numbered symbols of a code in letters", table.OfCodewords, "0=aa|1=b|2=ab", sure, []string{"0: aa\n1: b\n2: ab"}},
	{"two characters that may be the codewords or the symbols", table.OfCodewords, "0=a|1=b", doubtful, []string{"0:a, 1:b", "0 a\n1 b"}},
	{"a sentence with semicolons", table.OfCodewords, "a=0|b=10|c=11", sure, []string{"a=0; b=10; c=11.", "0; 10; 11."}},
	{"values that may be numbered from 0", table.OfWeights, "a=0|b=7|c=1|d=4|e=2|f=3", doubtful, []string{"{0\t7\n1\t4\n2\t3}"}},
	{"decimal commas in a list", table.OfWeights, shares, sure, []string{"{0,45;0,3;0,25}", "p = [0,45; 0,3; 0,25];"}},
	{"loose lists", table.OfWeights, counts, sure, []string{
		"{a: 45\nb: 13\nc: 12}", "{a (45), b (13), c (12)}", "int n = 3; int f[] = {45,13,12};", "((a 45) (b 13) (c 12))", "(a 45) (b 13) (c 12)",
	}},
	{"numbers in pairs", table.OfWeights, "0=45|1=13|2=12", sure, []string{"(0, 45), (1, 13), (2, 12)"}},
	{"a last word that may be a result", table.OfWeights, "sole=0.5|neve=0.3|media=0.2", doubtful, []string{
		"sole 0,5\nneve 0,3\nmedia 0,2", "sole -> 0.5\nneve -> 0.3\nmedia -> 0.2",
	}},
	{"one symbol among several cells", table.OfCodewords, "A=1", doubtful, []string{"{A:0 C:1}"}},
	{"a symbol that R takes for a list", table.OfWeights, shares, sure, []string{"a(0,45) b(0,3) c(0,25)"}},
	{"pairs that pass for codewords", table.OfCodewords, "a=x-ab|b=y-b|c=z-aa", doubtful, []string{"x - ab; y - b; z - aa"}},
	{"a result under records", table.OfCodewords, coded, doubtful, []string{
		"Key: a\tCode: 0\nKey: b\tCode: 10\nKey: c\tCode: 11\nCost: 95",
	}},
	{"a table inside a comment", table.OfCodewords, codedCounts, sure, []string{
		" * symbol\tcount\tcode\n * a\t45\t0\n * b\t13\t10\n * c\t12\t11", "# a 45 0\n# b 13 10\n# c 12 11",
		"// Result\n//symbol\tcount\tcode\n//  a\t45\t0\n//  b\t13\t10\n//  c\t12\t11", "% a,45,0\n% b,13,10\n% c,12,11",
	}},
	{"a letter among bits", table.OfCodewords, "a=0|b=1O1|c=11", doubtful, []string{
		"a:0,b:1O1,c:11", "0 1O1 11", "symbol,code\na,0\nb,1O1\nc,11", `{"a": "0", "b": "1O1", "c": "11"}`,
	}},
	{"a letter among bits, beside weights", table.OfCodewords, "a=1O1|b=0|c=11 [5 7 3]", doubtful, []string{
		"a 5 1O1\nb 7 0\nc 3 11",
	}},
	{"arrays of numbers alone", table.OfWeights, shares, sure, []string{"p = [0.45, 0.3, 0.25];\nlk = [1, 2, 2];"}},
	{"weights as codewords", table.OfCodewords, counts, doubtful, []string{"a 45\nb 13\nc 12"}},
	{"codewords as programs write them", table.OfCodewords, coded, sure, []string{
		"a: 0b0\nb: 0b10\nc: 0b11", "'a' (97) 0 0 [1]\n'b' (98) 10 2 [2]\n'c' (99) 11 3 [2]",
		"char: a code: 0\nchar: b code: 10\nchar: c code: 11",
	}},
	{"a range of symbols", table.OfWeights, "1=7|2=2|3=1", sure, []string{
		"symbols = 1:3;\np = [7 2 1];", "freq = [7, 2, 1]\nsymbols = [1, 2, 3]",
	}},
	{"arrays of two lengths", table.OfWeights, "line 2: " + string(table.UnevenLines), sure, []string{
		"s = ['x', 'y']\nf = [7, 2, 1]", "s = ['x', 'y', 'z']\nf = [7, 2]",
	}},
	{"JSON", table.OfCodewords, codedCounts, sure, []string{
		`{"a": {"count": 45, "code": "0"}, "b": {"count": 13, "code": "10"}, "c": {"code": "11", "count": 12}}`,
		`{"a": [45, "0"], "b": [13, "10"], "c": [12, "11"]}`,
		`{"symbols": ["a", "b", "c"], "counts": [45, 13, 12], "codes": ["0", "10", "11"]}`,
		`{"title": "T", "rows": [{"symbol": "a", "count": 45, "code": "0"}, {"count": 13, "symbol": "b", "code": "10"},` +
			` {"symbol": "c", "count": 12, "code": "11"}], "total": 70}`,
		`{"weights": {"a": 45, "b": 13, "c": 12}, "codes": {"a": "0", "b": "10", "c": "11"}}`,
	}},
	{"differences", table.OfWeights, "x=0.125|y=0.875", sure, []string{
		"x: 2^-3\ny: 1-2^-3", "x: 2^-3\ny: 1 - 2^-3", "x 2^-3\ny 1 - 2^-3", "x 1/8\ny 1−1/8", "x\t1/8\ny\t$1-2^{-3}$",
		"x 1/8, y 3/4+1/8", "x 1/8\ny 1-2⁻³",
		"x & 1/8 \\\\\ny & $1-\\frac{1}{8}$",
	}},
	{"no differences", table.OfWeights, "line 2: unreadable weight", sure, []string{
		"x 1\ny 1-5", "x 1\ny 3-1/2", "x 1\ny 2024-01-02",
	}},
	{"the empty word", table.OfCodewords, "line 1: " + string(table.EmptyCodeword), sure, []string{
		"a:ε,b:0,c:1", "a ε\nb 0\nc 1", "{ε, 0, 1}", "{0, λ, 1}", "0 1 ε", "sun ε\nrain 0\nfog 1",
		"a & $\\varepsilon$ \\\\\nb & 0",
	}},
	{"ε as a digit", table.OfCodewords, "x=ε|y=αε", sure, []string{"x: ε, y: αε"}},

	{"a codebook", table.OfCodewords, "\x01=1111111100|'=00|(=01||=10|EOS=1111111101", sure, []string{
		"     code\n sym    as bits   as hex   len\n    (  1)  |11111111|00   3fc  [10]\n''' ( 39)  |00   0  [ 2]\n\nOur code   [Page 2]\n\n" +
			"'(' ( 40)  |01   1  [ 2]\n'|' (124)  |10   2  [ 2]\nEOS (256)  |11111111|01   3fd  [10]",
	}},
	{"categories, lengths and codewords", table.OfCodewords, "0=0|1=10|2=110|3=111", sure, []string{
		"Table 3 – Differences\nCategory Code length Code word\n0 1 0\n1 2 10\n2 3 110\n3 3 111",
		"0 1 0\n1 2 10\n2 3 110\n3 3 111",
		"Category    Code length    Code word\n0  1  0\n1  2  10\n2  3  110\n3  3  111",
		"0\t0\t1\n1\t10\t2\n2\t110\t3\n3\t111\t3",
	}},
	{"runs and sizes", table.OfCodewords, "0/0 (EOB)=10|0/1=0|F/0 (ZRL)=111110", sure, []string{
		"Run/Size Code length Code word\n0/0 (EOB) 2 10\n0/1 1 0\nF/0 (ZRL) 6 111110",
		"Run/Size\tCode length\tCode word\n0/0 (EOB)\t2\t10\n0/1\t1\t0\nF/0 (ZRL)\t6\t1111 10",
	}},
	{"a length that is wrong", table.OfCodewords, coded, doubtful, []string{
		"symbol,length,code\na,1,0\nb,2,10\nc,3,11",
	}},
	{"lengths after the codewords", table.OfCodewords, coded, sure, []string{"a 0 1\nb 10 2\nc 11 2"}},
	{"lengths are no code", table.OfCodewords, "line 2: " + string(table.OnlyLengths), doubtful, []string{
		"symbol,length\na,2\nb,1\nc,3", "symbol,bits\na,2\nb,1\nc,3", "\na 1\nb 2\nc 2", "\n1 2 3 3",
		"x a b c\nlunghezza 1 2 2", "symbol,code length\na,1\nb,1",
	}},
	{"codewords that may be lengths", table.OfCodewords, "a=1|b=2|c=3", doubtful, []string{"a 1\nb 2\nc 3"}},
	{"a ternary code", table.OfCodewords, "a=0|b=1|c=20|d=21", sure, []string{"a 0\nb 1\nc 20\nd 21"}},
	{"codewords as weights", table.OfWeights, "a=0|b=10|c=11", doubtful, []string{
		"a 0\nb 10\nc 11", "symbol,code\na,0\nb,10\nc,11",
	}},

	{"lengths", table.OfLengths, measured, sure, []string{
		"a:1,b:2,c:2", "1 2 2", "1,2,2", "a b c\n1 2 2", "symbol,length\na,1\nb,2\nc,2", "x l\na 1\nb 2\nc 2",
		"int len[] = {1, 2, 2};", "lengths: 1 2 2",
		"symbol,code,length\na,0,1\nb,10,2\nc,11,2", "a 1 0\nb 2 10\nc 2 11",
		"Symbol Code length Code word\na 1 0\nb 2 10\nc 2 11", "3\na 1\nb 2\nc 2",
	}},
	{"lengths and weights", table.OfLengths, measured + " [45 13 12]", sure, []string{
		"a 45 1\nb 13 2\nc 12 2", "a,1,45\nb,2,13\nc,2,12", "symbol,count,length\na,45,1\nb,13,2\nc,12,2\nTotal,70,",
		"count,length\n45,1\n13,2\n12,2",
		"x a b c\ncount 45 13 12\nlength 1 2 2", "freq = [45, 13, 12]\nlengths = [1, 2, 2]",
	}},
	{"an unused symbol", table.OfLengths, "a=0|b=1|c=0|d=1", sure, []string{"0,1,0,1"}},
	{"no length", table.OfLengths, "line 2: unreadable length", sure, []string{
		"a 1\nb 2.5", "a 1\nb -1", "a 1\nb 1001", "a 1\nb x", "a 1\nb 1.000",
	}},
	{"a missing length", table.OfLengths, "line 2: symbol without a length", sure, []string{
		"a 1\nb", "symbol,code\na,0\nb,1",
	}},
	{"no symbol in use", table.OfLengths, "line 1: all lengths are zero", sure, []string{"a 0\nb 0"}},
}

func TestKinds(t *testing.T) {
	for _, group := range kinds {
		for _, text := range group.texts {
			r := table.Read(text, group.kind, table.Choices{})
			if got := describe(r, group.kind); got != group.want || r.Doubtful != group.doubtful {
				t.Errorf("%s: %q\n\tgot  %q, doubtful %v, %v\n\twant %q", group.name, text, got, r.Doubtful, r.Notes,
					group.want)
			}
		}
	}
}

func TestNotesOfDoubt(t *testing.T) {
	for _, c := range []struct {
		text string
		kind table.Kind
		want table.Note
	}{
		{"2\na 5\nb 7", table.OfWeights, table.Note{Assumption: table.Skipped, Line: 1, Text: "2"}},
		{"a 1\nb 1\nab 2", table.OfWeights, table.Note{Assumption: table.MaybeTotal, Line: 3, Text: "ab"}},
		{"add 30\nsub 20\nmul 10\nTotal 60", table.OfWeights, table.Note{Assumption: table.TotalOfWords, Line: 4, Text: "Total"}},
		{"Nome;Sole;Neve;TOTALE\nPeso;3;2;5", table.OfWeights, table.Note{Assumption: table.TotalOfWords, Line: 1, Text: "TOTALE"}},
		{"3\n2\n1\n1", table.OfWeights, table.Note{Assumption: table.MaybeCount, Line: 1, Text: "3"}},
		{"a 1\nb 2", table.OfCodewords, table.Note{Assumption: table.MaybeLengths, Line: 1, Text: "1"}},
		{"x,len,code\na,1,0\nb,2,10\nc,3,11", table.OfCodewords,
			table.Note{Assumption: table.WrongLength, Line: 4, Text: "3"}},
		{"A .-\nT –", table.OfCodewords, table.Note{Assumption: table.MorseMarks, Line: 2, Text: "–"}},
	} {
		if notes := table.Read(c.text, c.kind, table.Choices{}).Notes; !slices.Contains(notes, c.want) {
			t.Errorf("%q has the notes %v, want %v", c.text, notes, c.want)
		}
	}
}

func TestDetect(t *testing.T) {
	for want, texts := range map[table.Kind][]string{
		table.OfWeights: {
			"symbol,count\na,45\nb,13", "a\t45\nb\t13\n", `{"a": 45, "b": 13}`, "symbol,count,code\na,45,0\nb,13,1",
			"a 45 0\nb 13 10\nc 12 11", "a,1\nb,1\nc,10",
			`[{"symbol": "light rain", "p": 0.5}, {"symbol": "heavy rain", "p": 0.5}]`, "a;4,500\nb;12",
			"a,4\nb,n/a\nc,3", "symbol,count\r\n", "[45, 13, 12]", "symbol,count\na,4\nb,x\nc,3\nd,2\ne,1",
		},
		table.OfCodewords: {"a 0\nb 10\nc 11", "0\n10\n11\n", `{"a": "0", "b": "1"}`, "A .-\nB -...",
			"symbol,code\na,0\nb,1\nc,2"},
		table.OfLengths: {"symbol,length\na,1\nb,2\nc,2"},
	} {
		for _, text := range texts {
			if got, found := table.Detect(text); !found || got != want {
				t.Errorf("%q: got %v, %v, want %v", text, got, found, want)
			}
		}
	}
	for _, text := range []string{
		"", "abracadabra", "42", "go go gophers", "The river rose 3 feet in 1927,\nand 2 more in 1928.",
		"one\ntwo\nthree", "hello, world", "word count", "Write a letter, then count the words.", "Chapter 1\n\nIt rained.\n\nChapter 2\n\nIt stopped.",
		"The kettle sings 1\nthe window sweats 2\nthe cat is gone 3",
		"1 In the morning it rained\n2 and the roads were shut", "int a = 1;\nint b = 2;",
		"int f[] = {5, 9, 12};\nint main() { return 0; }", "import os\nsizes = [1, 2, 3]\nprint(sizes)",
		"for i in range(10):\n    print(i, 2)",
		"2024-01-02 10:00:01 started\n2024-01-02 10:00:07 stopped", `{"name": "x", "version": "1.2.3", "port": 80}`,
		"name,city\nAnna,Rome 2\nBo,Oslo 3",
		"- milk\n- eggs\n- tea", strings.Repeat("All work and no play. ", 50000),
	} {
		if kind, found := table.Detect(text); found {
			t.Errorf("%.80q is taken for a table of kind %v", text, kind)
		}
	}
}

func TestSuggest(t *testing.T) {
	long := ""
	for i := range 3000 {
		long += fmt.Sprintf("s%d\t%d\n", i, 1+i%7)
	}
	for text, want := range map[string]bool{
		"p=0.32, q=0.24": true, "a 45\nb 13": true, "symbol,count\na,45\nb,13": true, "0.4 0.3 0.2 0.1": true, "A 0\nB 10\nC 11": true,
		long: true, "": false, "abracadabra": false, "a 45": false, "1 2 3 4": false, "0110 1001": false, "3.14159": false,
		"symbol,count": false, "a 4\nb x\nc 3": false, "I have 2 cats, and 3 dogs": false, "to be, or not to be": false,
		"Room 101, floor 3 of the old wing": false, "192.168.0.1 10.0.0.2": false, strings.Repeat("12 7 ", 9000): false,
	} {
		if _, got := table.Suggest(text); got != want {
			t.Errorf("%.60q: got %v", text, got)
		}
	}
}

func BenchmarkDetectProse(b *testing.B) {
	text := strings.Repeat("In 1952 he was 26, and had a paper to write for a course.\n", 1<<20/58)
	for b.Loop() {
		if _, found := table.Detect(text); found {
			b.Fatal("prose is taken for a table")
		}
	}
}

func TestNumbersInCommentsAreReported(t *testing.T) {
	for text, want := range map[string]string{
		"int f[] = {\n45, // a\n13,\n// 16,\n12};":        "[4: // 16]",
		"/* 1 */ int f[] = {45, 13,\n/* 9, 5, */ 12};":    "[1: /* 1 */ 2: /* 9, 5, */]",
		"n = 3\np = [45, 13, 12]  # was 45, 13, 2\n# end": "[1: n = 3 2: # was 45, 13, 2]",
		"p = [45 13 12]; % of 70":                         "[1: % of 70]",
	} {
		r := table.Read(text, table.OfWeights, table.Choices{})
		var skipped []string
		for _, note := range r.Notes {
			if note.Assumption == table.Skipped {
				skipped = append(skipped, fmt.Sprint(note.Line, ": ", note.Text))
			}
		}
		if got := describe(r, table.OfWeights); got != counts || fmt.Sprint(skipped) != want {
			t.Errorf("%q gives %s and skips %v, want %s", text, got, skipped, want)
		}
	}
}

func TestArrayWithACommentOnEveryItem(t *testing.T) {
	text := "int f[] = {\n"
	for i := range 256 {
		text += fmt.Sprintf("\t%d, // byte %d\n", 1000+i, i)
	}
	r := table.Read(text+"};", table.OfWeights, table.Choices{})
	if r.Err != nil || len(r.Weights) != 256 || r.Weights[255].String() != "1255" {
		t.Errorf("got %d weights and %v", len(r.Weights), r.Err)
	}
}
