package lang

import (
	"strconv"
	"strings"
)

var italian = translation{
	name: "Italiano", thousands: ".", point: ",", andBefore: map[byte]string{'e': "ed", 'E': "ed"},
	beforeCount: italianArticle, phrases: italianPhrases,
}

// italianArticle turns "i" into "gli" before a number that is said with a vowel
// first: otto, undici, ottanta, undicimila.
func italianArticle(text string, n int) string {
	for n >= 1000 {
		n /= 1000
	}
	if n != 11 && strconv.Itoa(n)[0] != '8' {
		return text
	}
	for article, other := range map[string]string{"i ": "gli ", "I ": "Gli "} {
		if rest, found := strings.CutSuffix(text, article); found && (rest == "" || strings.HasSuffix(rest, " ")) {
			return rest + other
		}
	}
	return text
}

var italianPhrases = join(
	italianAdaptive,
	italianCheck,
	italianCompare,
	italianConventions,
	italianDecode,
	italianExercise,
	italianFiles,
	italianInside,
	italianPage,
	italianPractice,
	italianRefusals,
	italianReport,
	italianShare,
	italianSheets,
	italianTables,
	italianTalk,
	italianTree,
	italianWhatIf,
	italianWhy,
)
