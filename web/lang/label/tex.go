package label

import (
	"strconv"
	"strings"
	"unicode"
)

// texLetters are the letters beyond ASCII that LaTeX sets without a package.
const texLetters = "¡¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ" +
	"ĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽžĈĉĊċĔĕĜĝĠġĢĤĥĨĩĬĭĴĵĶķĹĺĻļĽľŅņŎŏŔŕŖŗŜŝŨũŬŭŴŵŶŷȘșȚț‘’“”–—"

// texSigns are the signs that LaTeX has a command for.
var texSigns = map[rune]string{
	'␣': `\textvisiblespace{}`, '↵': `$\hookleftarrow$`, '⇥': `$\rightarrow\mkern-5mu\mid$`, '…': `\dots{}`,
	'~': `$\sim$`, '≈': `$\approx$`, '−': `$-$`, '×': `$\times$`, '÷': `$\div$`, '±': `$\pm$`, '·': `$\cdot$`, '°': `$^\circ$`,
	'→': `$\rightarrow$`, '←': `$\leftarrow$`, '↑': `$\uparrow$`, '↓': `$\downarrow$`, '↔': `$\leftrightarrow$`,
	'≤': `$\leq$`, '≥': `$\geq$`, '≠': `$\neq$`, '∞': `$\infty$`, '∅': `$\emptyset$`, '∈': `$\in$`, '¬': `$\neg$`,
	'∑': `$\sum$`, '√': `$\surd$`, '⋮': `$\vdots$`, '•': `$\bullet$`, '†': `$\dagger$`, '‡': `$\ddagger$`, 'µ': `$\mu$`,
	'⌈': `$\lceil$`, '⌉': `$\rceil$`, '⌊': `$\lfloor$`, '⌋': `$\rfloor$`, '′': `$'$`, '§': `$\mathsection$`,
	'¶': `$\mathparagraph$`, '♠': `$\spadesuit$`, '♥': `$\heartsuit$`, '♦': `$\diamondsuit$`, '♣': `$\clubsuit$`,
	'⁰': `$^0$`, 'ⁿ': `$^n$`, '₀': `$_0$`, '¹': `$^1$`, '²': `$^2$`, '³': `$^3$`, '⁺': `$^+$`, '₁': `$_1$`, '₂': `$_2$`, '₃': `$_3$`, 'ᵢ': `$_i$`,
	'₄': `$_4$`, '₅': `$_5$`, '₆': `$_6$`, '₇': `$_7$`, '₈': `$_8$`, '₉': `$_9$`, 'ℓ': `$\ell$`,
	'¼': `$\frac14$`, '½': `$\frac12$`, '¾': `$\frac34$`, 'ª': `\textsuperscript{a}`, 'º': `\textsuperscript{o}`,
	'\u00a0': `~`, '\u202f': `\,`,
	'€': borrow + `\texteuro}`, '£': borrow + `\pounds}`, '¥': borrow + `\textyen}`, '¢': borrow + `\textcent}`, '¤': borrow + `\textcurrency}`,
	'©': borrow + `\textcopyright}`, '®': borrow + `\textregistered}`, '™': borrow + `\texttrademark}`, '‰': borrow + `\textperthousand}`,
	'¦': borrow + `\textbrokenbar}`, '¨': `\"{}`, '´': `\'{}`, '¯': `\={}`, '¸': `\c{}`,
	'«': borrow + `\guillemotleft}`, '»': borrow + `\guillemotright}`, '‹': borrow + `\guilsinglleft}`, '›': borrow + `\guilsinglright}`,
	'„': borrow + `\quotedblbase}`, '‚': borrow + `\quotesinglbase}`, 'ð': borrow + `\dh}`, 'Ð': borrow + `\DH}`, 'þ': borrow + `\th}`,
	'Þ': borrow + `\TH}`, 'đ': borrow + `\dj}`, 'Đ': borrow + `\DJ}`, 'ŋ': borrow + `\ng}`, 'Ŋ': borrow + `\NG}`,
	'ą': borrow + `\k a}`, 'Ą': borrow + `\k A}`, 'ę': borrow + `\k e}`, 'Ę': borrow + `\k E}`, 'į': borrow + `\k i}`, 'Į': borrow + `\k I}`,
	'ų': borrow + `\k u}`, 'Ų': borrow + `\k U}`,
	'α': `$\alpha$`, 'β': `$\beta$`, 'γ': `$\gamma$`, 'δ': `$\delta$`, 'ε': `$\varepsilon$`, 'ζ': `$\zeta$`,
	'η': `$\eta$`, 'θ': `$\theta$`, 'ι': `$\iota$`, 'κ': `$\kappa$`, 'λ': `$\lambda$`, 'μ': `$\mu$`, 'ν': `$\nu$`,
	'ξ': `$\xi$`, 'π': `$\pi$`, 'ρ': `$\rho$`, 'σ': `$\sigma$`, 'ς': `$\varsigma$`, 'τ': `$\tau$`, 'υ': `$\upsilon$`,
	'φ': `$\varphi$`, 'χ': `$\chi$`, 'ψ': `$\psi$`, 'ω': `$\omega$`,
	'Γ': `$\Gamma$`, 'Δ': `$\Delta$`, 'Θ': `$\Theta$`, 'Λ': `$\Lambda$`, 'Ξ': `$\Xi$`, 'Π': `$\Pi$`,
	'Σ': `$\Sigma$`, 'Φ': `$\Phi$`, 'Ψ': `$\Psi$`, 'Ω': `$\Omega$`,
}

// borrow opens a group that sets what LaTeX's first fonts lack in Latin Modern, which needs no
// package. Where that is not installed, LaTeX falls back on its own fonts of the same encoding.
const borrow = `{\fontencoding{T1}\fontfamily{lmr}\selectfont`

// TeX returns the LaTeX source that sets a label, in any font encoding. A character that
// pdflatex lacks stands as itself, so the source must end up in [TeXDocument] or [TeXFragment].
func TeX(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '\u2068' || r == '\u2069': // these only keep a label's direction from its neighbours
		case unicode.IsControl(r):
			out.WriteString(CodePoint(r))
		case texSigns[r] != "":
			out.WriteString(texSigns[r])
		case strings.ContainsRune(`%&#`, r):
			out.WriteString(`\` + string(r))
		case strings.ContainsRune(`\{}_$"<>|^`, r): // only the typewriter font has these where ASCII does
			out.WriteString(`\texttt{\char` + strconv.Itoa(int(r)) + `}`)
		case strings.ContainsRune("-'`‘’–", r): // these would join a neighbour in a ligature
			out.WriteString(`\mbox{` + string(r) + `}`)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// beyondPDFLaTeX reports whether some source has a character that pdflatex cannot set.
func beyondPDFLaTeX(source string) bool {
	return strings.ContainsFunc(source, func(r rune) bool { return r > '~' && !strings.ContainsRune(texLetters, r) })
}

// luaFonts has LuaLaTeX take each character from the first font that has it, and set right-to-left scripts.
const luaFonts = `\usepackage{iftex}
\RequireLuaTeX
\usepackage{fontspec}
\usepackage[english,bidi=basic]{babel}
% If LaTeX stops at a missing character, add a font that has it, with the script whose letters it should join.
\newcommand{\otherfonts}{}
\newcommand{\otherfont}[2]{\IfFontExistsTF{#1}{\edef\otherfonts{\otherfonts"#1:mode=harf;script=#2",}}{}}
\otherfont{DejaVu Sans}{arab}
\otherfont{Noto Sans CJK SC}{dflt}
\otherfont{Noto Color Emoji}{dflt}
\otherfont{FreeSerif}{deva}
\otherfont{Arial Unicode MS}{dflt}
\otherfont{Microsoft YaHei}{dflt}
\directlua{luaotfload.add_fallback("other", {\otherfonts})}
\defaultfontfeatures{RawFeature={fallback=other}}
\setmainfont{Latin Modern Roman}
\setsansfont{Latin Modern Sans}
\setmonofont{Latin Modern Mono}
`

// TeXDocument joins a preamble and a body into a document, which says what it is compiled with.
// That is pdflatex if it can set every character. If not, it is lualatex, and any other engine stops.
func TeXDocument(preamble, body string) string {
	engine := "pdflatex"
	if beyondPDFLaTeX(body) {
		engine = "lualatex"
		preamble += luaFonts + stopAtMissing
	}
	return "% !TeX program = " + engine + "\n" + preamble + "\\begin{document}\n" + body + "\\end{document}\n"
}

// stopAtMissing makes an error of a character that no font has, which LaTeX would otherwise leave out.
const stopAtMissing = `\global\tracinglostchars=3 % Stop if the fonts lack a character. This needs lualatex or xelatex.` + "\n"

// TeXFragment returns source for someone else's document, which stops if it cannot set a character.
func TeXFragment(source string) string {
	if beyondPDFLaTeX(source) {
		return stopAtMissing + source
	}
	return source
}
