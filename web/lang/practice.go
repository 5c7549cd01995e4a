package lang

// Building a tree by hand.
var (
	PracticeStart  = Phrase{"*Build the tree yourself:* pick {0} trees to merge.", "*Costruisci tu l’albero:* scegli {0} alberi da fondere."}
	PracticeHow    = Phrase{"Click their top nodes, or use the arrow keys and Enter. In a tie, any choice is right.", "Fai clic sulle loro radici, oppure usa le frecce e Invio. A parità di peso, ogni scelta è giusta."}
	MoveRight      = Phrase{"*Right:* {0} were the {1} lightest.", "*Giusto:* {0} erano i {1} più leggeri."}
	PickNext       = Phrase{"{0} trees are left. Pick the next ones.", "Restano {0} alberi. Scegli i prossimi."}
	MoveWrong      = Phrase{"*Not the lightest:* you merged {0}, and the {1} lightest were {2}.", "*Non erano i più leggeri:* hai fuso {0}, ma i {1} più leggeri erano {2}."}
	CarryOn        = Phrase{"Every merge adds a digit to all that is under it, so heavy trees should wait. Undo, or carry on and see what it costs.", "Ogni fusione aggiunge una cifra a tutto ciò che sta sotto, quindi gli alberi pesanti devono aspettare. Annulla, oppure prosegui e guarda quanto costa."}
	DoneGreedy     = Phrase{"*Done: this is a Huffman tree,* and it costs the optimal {0}.", "*Fatto: questo è un albero di Huffman,* e ha il costo ottimo di {0}."}
	DoneGreedyMore = Phrase{"Now try the questions under it.", "Ora prova le domande qui sotto."}
	DoneLucky      = Phrase{"*Not greedy, and still optimal:* your tree costs {0}.", "*Non greedy, eppure ottimo:* il tuo albero costa {0}."}
	DoneLuckyMore  = Phrase{"A marked merge did not take the lightest trees, but every symbol ended at a depth that costs no more. Only the greedy rule guarantees that.", "Una fusione evidenziata non ha preso gli alberi più leggeri, ma ogni simbolo è finito a una profondità che non costa di più. Solo la regola greedy lo garantisce."}
	DoneCostly     = Phrase{"*Your tree costs {0},* which is {1} more than the optimal {2}.", "*Il tuo albero costa {0},* cioè {1} più dell’ottimo, {2}."}
	DoneCostlyMore = Phrase{"The marked merges did not take the lightest trees. Huffman’s sums are {0} = {1}.", "Le fusioni evidenziate non hanno preso gli alberi più leggeri. Le somme di Huffman sono {0} = {1}."}
	Hint           = Phrase{"Hint", "Suggerimento"}
	HintText       = Phrase{"Look only at the top of each tree. The {0} lightest are {1}.", "Guarda solo la radice di ogni albero. I {0} più leggeri sono {1}."}
	YourSums       = Phrase{"Your sums: {0} = *{1}*", "Le tue somme: {0} = *{1}*"}
	NewExercise    = Phrase{"New exercise", "Nuovo esercizio"}
	SeedNote       = Phrase{"Exercise {0}. Everyone with this link gets the same one.", "Esercizio {0}. Chi ha questo link riceve lo stesso."}
)

// The questions.
var (
	QuestionsTitle   = Phrase{"Questions on your tree", "Domande sul tuo albero"}
	AskEncode        = Phrase{"Encode `{0}`", "Codifica `{0}`"}
	AskDecode        = Phrase{"Decode `{0}`", "Decodifica `{0}`"}
	AskTotal         = Phrase{"What does your code cost in all, in {0}?", "Quanto costa in tutto il tuo codice, in {0}?"}
	AskFixedTotal    = Phrase{"And the shortest fixed-length code, in {0}?", "E il più corto codice a lunghezza fissa, in {0}?"}
	AnswerRight      = Phrase{"✓ Right", "✓ Giusto"}
	AnswerUnfinished = Phrase{"Keep going…", "Continua…"}
	// AnswersWrong help with each question. {0} is the first symbol that is
	// wrong, {1} the number of symbols and {2} the fixed length.
	AnswersWrong = []Phrase{
		{"✗ It goes wrong at symbol {0}. Read each codeword from the root down to its leaf.", "✗ L’errore è al simbolo {0}. Leggi ogni parola codice dalla radice alla foglia."},
		{"✗ It goes wrong at symbol {0}. Follow the digits down, and start again at each leaf.", "✗ L’errore è al simbolo {0}. Segui le cifre verso il basso, e riparti a ogni foglia."},
		{"✗ Not yet. Add up weight × depth over the leaves.", "✗ Non ancora. Somma peso × profondità su tutte le foglie."},
		{"✗ Not yet. {1} symbols need {2} {2|digit|digits} each: multiply by the total weight.", "✗ Non ancora. Per {1} simboli {2|serve|servono} {2} {2|cifra|cifre} ciascuno: moltiplica per il peso totale."},
	}
)
