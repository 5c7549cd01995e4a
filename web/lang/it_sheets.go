package lang

var italianSheets = map[Phrase]string{
	ShareSheets:        "Compiti d’esame",
	SheetIntro:         "Varianti numerate di pari difficoltà, con le soluzioni svolte a parte.",
	SheetKinds:         "Tipi di domanda",
	SheetCountLabel:    "Varianti",
	SheetSizeLabel:     "Numero di simboli",
	SheetUsualSize:     "Secondo il livello ({0})",
	SheetTiesLabel:     "Pesi uguali in coda",
	SheetTiesAlways:    "In ogni variante",
	SheetTiesNever:     "In nessuna variante",
	SheetLanguageLabel: "Lingua",
	SheetSeedLabel:     "Seme",
	SheetFormatLabel:   "Formato",
	SheetMoodleNote: "Importalo nel deposito delle domande come Moodle XML. Le domande che chiedono un " +
		"intero codice sono escluse, perché hanno più risposte giuste.",
	SheetOpen:       "Apri per stampare",
	SheetSeeHandout: "Hanno problemi propri, quindi *i tuoi dati non sono usati:* per stamparli, vedi «{0}».",
	SheetQuestions:  "Domande, per gli studenti",
	SheetAnswers:    "Soluzioni, per te",
	SheetQuiz:       "Domande con le risposte, per te",
	SheetKeyTitle:   "Soluzioni",
	SheetLinkNote: "Il seme, le soluzioni e il link qui sotto danno tutti le risposte: non darli agli " +
		"studenti. Salva subito le soluzioni o il link, perché dalle sole domande non si può riavere lo stesso compito.",
	SheetNoSeed: "Per un esame serve un seme che gli studenti non possano indovinare. Aggiungine uno come " +
		"`seed={0}`, e usa lo stesso per le soluzioni.",
	SheetPracticeSeed: "Questo è un link a un esercizio, quindi gli studenti potrebbero conoscerne il seme. Per " +
		"un esame togli `view=practice` e usa un seme apposito, come `seed={0}`.",
	SheetNewSeed:   "Nuovo seme",
	SheetEmptySeed: "*Senza un seme, chiunque può stampare queste soluzioni.*",
	SheetInputUnused: "I compiti d’esame hanno problemi propri, quindi i tuoi dati non sono usati. Per un foglio " +
		"con il tuo problema crea una dispensa, in Condividi o con `huffman handout`.",
	SheetCount: "Il numero di varianti deve essere un intero da 1 a {0}.",
	SheetNoMoodle: "Moodle richiede domande con una sola risposta giusta, mentre costruire un albero ne " +
		"ha molte. Aggiungi un altro tipo.",
	SheetTooFew: "Con {2} simboli e a questo livello si {0|trova|trovano} solo {0} {0|domanda|domande diverse} del " +
		"tipo «{1}». Chiedi meno varianti, o più simboli.",

	SheetVariant:      "Codici di Huffman: variante {0}",
	SheetNumber:       "variante {0}",
	SheetName:         "Nome, cognome e matricola:",
	SheetKey:          "Soluzioni: variante {0}",
	SheetAgain:        "Da non dare agli studenti, perché ridà le soluzioni: `{0}`",
	SheetExercise:     "{0}. {1} (variante {2})",
	SheetQuestion:     "{0}. {1}",
	SheetPageOf:       "{0}, pagina {1} di {2}",
	SheetPart:         "({0}) {1}",
	MoodleNumber:      "Scrivi solo il numero, senza unità di misura.",
	MoodleDecimal:     "Scrivi solo il numero, con la virgola o il punto, senza unità di misura né segno di percentuale.",
	MoodleCategory:    "Seme «{0}», livello {1}, {2}, {3}",
	MoodleUsualSize:   "dimensione usuale",
	MoodleSize:        "dimensione {0}",
	MoodleWithTies:    "con pesi uguali",
	MoodleWithoutTies: "senza pesi uguali",
	MoodleText:        "Scrivi la risposta senza spazi.",
}
