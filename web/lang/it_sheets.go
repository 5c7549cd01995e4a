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
	SheetOpen:          "Apri per stampare",
	SheetQuestions:     "Domande, per gli studenti",
	SheetAnswers:       "Soluzioni, per te",
	SheetQuiz:          "Domande con le risposte, per te",
	SheetKeyTitle:      "Soluzioni",
	SheetLinkNote: "Il seme, le soluzioni e il link qui sotto danno tutti le risposte: non darli agli " +
		"studenti. Salva subito le soluzioni o il link, perché dalle sole domande non si può riavere lo stesso compito.",
	SheetNoSeed: "Per un esame serve un seme che gli studenti non possano indovinare. Aggiungine uno come " +
		"`seed={0}`, e usa lo stesso per le soluzioni.",
	SheetPracticeSeed: "Questo è un link a un esercizio, quindi gli studenti potrebbero conoscerne il seme. Per " +
		"un esame togli `view=practice` e usa un seme apposito, come `seed={0}`.",
	SheetNewSeed:   "Nuovo seme",
	SheetEmptySeed: "*Senza un seme, chiunque può stampare queste soluzioni.*",
	SheetCount:     "Il numero di varianti deve essere un intero da 1 a {0}.",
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
	MoodleCategory:    "Seme «{0}», livello {1}, {2}, {3}",
	MoodleUsualSize:   "dimensione usuale",
	MoodleSize:        "dimensione {0}",
	MoodleWithTies:    "con pesi uguali",
	MoodleWithoutTies: "senza pesi uguali",

	SheetInputUnused: "I compiti d’esame hanno problemi propri, quindi i tuoi dati non sono usati. Per usarli aggiungi `own=1`.",
	SheetOwnIntro: "La variante 1 ha la tua tabella. Le altre assegnano gli stessi pesi ad altri simboli: codici e " +
		"messaggi cambiano, ma totali, lunghezze medie ed entropia restano uguali.",
	OwnFewDeals: "I tuoi pesi si possono assegnare in {0} {0|solo modo|soli modi}, quindi alcune varianti hanno la stessa tabella.",
	OwnOtherCode: "I messaggi usano un altro codice prefisso per i tuoi simboli, perché quello di Huffman svelerebbe le " +
		"altre risposte.",

	MoodleImport:  "Importalo nel deposito delle domande come Moodle XML, ed estrai una domanda a caso da ogni categoria.",
	CanvasImport:  "Importalo in un corso come «File QTI .zip». Il quiz estrae una variante di ogni domanda.",
	QuizLeavesOut: "Le domande che chiedono un intero codice sono escluse, perché hanno più risposte giuste.",
	QuizIsEmpty: "Una piattaforma didattica richiede domande con una sola risposta giusta, mentre costruire un albero " +
		"ne ha molte. Aggiungi un altro tipo.",
	QuizTitle:   "Codici di Huffman",
	QuizOwnName: "Seme «{0}», livello {1}, tabella {2}",
	QuizNumber:  "Scrivi solo il numero, senza unità di misura.",
	QuizDecimal: "Scrivi solo il numero, con la virgola o il punto e al massimo {0} cifre decimali, senza unità di misura " +
		"né segno di percentuale.",
	QuizText:    "Scrivi la risposta senza spazi.",
	QuizWords:   "Scrivi i simboli separati da uno spazio.",
	QuizStandIn: "Scrivi `{0}` al posto di `{1}`.",
}
