package label

import (
	"strconv"
	"strings"
	"unicode/utf8"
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

// ForTeX returns a label as pdflatex will show it: a character that its fonts
// lack is written as a code point.
func ForTeX(text string) string {
	if first, size := utf8.DecodeRuneInString(text); text[size:] == " "+CodePoint(first) {
		return CodePoint(first) // a look-alike already has its code point beside it
	}
	var out strings.Builder
	afterCodePoint := false
	for _, r := range text {
		known := ' ' <= r && r <= '~' || texSigns[r] != "" || strings.ContainsRune(texLetters, r)
		if r == '\u2068' || r == '\u2069' || r == '◌' {
			continue // these only help to show their neighbours
		}
		if (afterCodePoint || !known) && out.Len() > 0 && r != ' ' && !strings.HasSuffix(out.String(), " ") {
			out.WriteByte(' ')
		}
		if afterCodePoint = !known; known {
			out.WriteRune(r)
		} else {
			out.WriteString(CodePoint(r))
		}
	}
	return out.String()
}

// TeX returns the LaTeX source that sets a label, in any font encoding.
func TeX(text string) string {
	var out strings.Builder
	for _, r := range ForTeX(text) {
		switch {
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
