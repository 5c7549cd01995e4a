package lang

var italianWhy = map[Phrase]string{
	ProofVerdict:    "*Il codice di Huffman è ottimo:* nessun codice prefisso per questi pesi costa meno di *{0}*.",
	ProofPartsLabel: "Esperimenti",
	NumberedPart:    "*{0}* {1}",
	ThisExperiment:  "Questo esperimento",
	PrunePart:       "Nessuno spreco",
	ExchangePart:    "Scambio",
	ContractPart:    "Contrazione",
	CountPart:       "Il limite",
	PruneLine:       "Ogni albero può perdere gli sprechi, senza costi in più.",
	ExchangeLine:    "Gli scambi uniscono i {0} più leggeri, senza costi in più.",
	ContractLine:    "Fonderli lascia lo stesso problema, più piccolo. Si ripete.",
	PruneClaim:      "Un nodo con un solo figlio è uno spreco",
	ContractClaim:   "Fonderli lascia un problema più piccolo",
	CountClaim:      "Nessun codice accorcia tutti i messaggi",
	PruneReason: "Il bit sotto un nodo così non dice nulla, perché non c’è scelta. Togli il nodo, e ogni " +
		"parola di codice sottostante perde un bit.",
	ExchangeReason: "Scambiando due foglie, il costo varia del prodotto fra la differenza dei pesi e quella delle " +
		"profondità. Quindi scambiare una foglia con una più profonda e più pesante non costa mai di più.",
	CountReason: "Messaggi diversi richiedono codifiche diverse, altrimenti non si potrebbero decodificare. Conta i " +
		"messaggi di m bit, e le sequenze più corte.",
	PruneTask:       "Togli gli sprechi da questo albero. Quanto costa allora?",
	ExchangeTask:    "Scambia le foglie finché le {0} più leggere sono sorelle, in fondo. Quanto costa allora l’albero?",
	ContractTask:    "Contrai i fratelli più leggeri finché resta una sola foglia, e indica il costo dopo ogni passo.",
	CountTask:       "Conta i messaggi di {1} bit e le sequenze più corte. Un codice può accorciare tutti i messaggi?",
	NeedsTwoSymbols: "Servono almeno due simboli. Aggiungine un altro.",
	NextPart:        "Avanti: {0}",
	CostNow:         "Questo albero costa *{0}*. Quello di Huffman {1}.",
	OfHeaviest:      "{0} per i {1} simboli più pesanti",
	Undo:            "Annulla mossa",
	StartAgain:      "Ricomincia",
	PrunePrompt:     "Scegli un nodo evidenziato per toglierlo.",
	PruneButton:     "Togli un nodo",
	Pruned:          "Il costo è calato del peso del nodo, {0}: da {1} a {2}.",
	PruneDone:       "Ora ogni nodo interno ha due figli. C’è sempre un albero ottimo fatto così.",
	ExchangePrompt:  "Scegli due foglie per scambiarle. Porta {0} in fondo.",
	ExchangeButton:  "Scambia per me",
	Exchanged: "Dopo lo scambio, `{0}` è a profondità {4} e `{1}` a profondità {5}. Il costo è cambiato di " +
		"({2} − {3}) × ({4} − {5}) = *{6}*, da {7} a {8}.",
	ExchangeDone: "Ora {0} sono fratelli, in fondo. Ogni albero, anche uno ottimo, si può portare a questa forma " +
		"senza costi in più: la prima fusione è sicura.",
	Conclusion: "*Quindi il codice di Huffman è ottimo.* Ogni fusione ha preso i più leggeri, perciò questo è un " +
		"albero di Huffman, e costa {0} = {1}. Ogni albero si può trasformare così senza costi in più, quindi " +
		"nessuno costa meno.",
	MessageLength: "m = *{0}*",
	PairsTitle:    "Messaggi e sequenze più corte",
	ColumnMessage: "messaggio di m bit",
	ColumnShorter: "sequenza più corta",
	NoneLeft:      "non ne restano",
	EmptyString:   "ε è la sequenza vuota.",

	UseOwnCode:   "Usa il mio albero",
	UseOwnDigits: "Sperimenta con {0} cifre",
	ProofInBits: "La dimostrazione è mostrata con i bit. Con {0} cifre deve tener conto delle foglie " +
		"fittizie: «Sperimenta con {0} cifre» mostra come.",
	ProofUnweighted: "Il tuo codice non ha pesi, quindi ogni simbolo pesa 1.",
	ProofNeedsPrefix: "Il tuo codice non è un codice prefisso, quindi gli esperimenti usano altri alberi " +
		"per i suoi simboli.",
	ProofTreeTooLarge: "Gli esperimenti accettano un albero di al più {0} simboli e {1} nodi. Il tuo è più " +
		"grande, quindi usano altri alberi.",
	StartsTight: "Questo è il tuo albero senza gli sprechi, tolti come nel primo esperimento.",
	DummiesCount: "Fra i più leggeri {0|va contata|vanno contate} anche {0} {0|foglia fittizia|foglie fittizie} di " +
		"peso 0.",
	SomeDummies: "{0} {0|foglia fittizia|foglie fittizie}",
	SlackClaim:  "I rami inutilizzati si possono riunire in fondo",
	SlackReason: "Un nodo con un solo figlio si può togliere. Ogni altro nodo con un ramo inutilizzato " +
		"può accogliere una foglia dal fondo, la cui parola di codice non si allunga. I rami che avanzano " +
		"finiscono sotto un solo nodo, in fondo.",
	SlackPrompt: "Scegli un nodo evidenziato, per toglierlo o per riempire il suo ramo inutilizzato.",
	SlackButton: "Sistema un nodo",
	SlackDone: "Ora ogni nodo interno ha {0} figli. Con questo numero di simboli c’è sempre un " +
		"albero ottimo fatto così.",
	SlackDoneDummies: "Con {1} {1|foglia fittizia|foglie fittizie} di peso 0 sotto un solo nodo, in fondo, " +
		"ogni nodo interno ha {0} figli. C’è sempre un albero ottimo fatto così.",
	Adopted:       "{0} passa dalla profondità {1} alla profondità {2}, con un risparmio di {3}.",
	PrunedNothing: "Quel nodo pesava 0, quindi il costo non cambia.",

	BottomClaim: "I {0} più leggeri possono essere fratelli, in fondo",
	GreedyChoice: "È la proprietà della *scelta golosa* (greedy choice): la fusione che ora sembra migliore fa " +
		"parte di qualche albero ottimo.",
	ExchangeBeside: "Scegli due foglie per scambiarle. Metti {0} accanto a {1}, in fondo.",
	ExchangeNeedless: "Non servono scambi: {0} sono già fratelli, in fondo, e nessuna foglia è più leggera. " +
		"Scambia due foglie qualsiasi per vedere quanto costa.",
	SiblingsReason: "Prendi un albero qualsiasi in cui i {0} più leggeri sono fratelli, e metti al posto del " +
		"padre una foglia con il loro peso totale. Ognuno sale di un livello, quindi il costo cala esattamente " +
		"di quel peso, comunque sia fatto il resto. Perciò il migliore di questi alberi viene dal miglior albero " +
		"ridotto.",
	OptimalSubstructure: "È la *sottostruttura ottima:* un albero ottimo contiene un albero ottimo per il " +
		"problema più piccolo.",
	SiblingsStart: "*Questo albero costa {0}.* Vai avanti per contrarlo, a partire dalle foglie più leggere.",
	AllSymbols:    "tutti",
	SwappedFirst: "I più leggeri non sono ancora fratelli, quindi prima si scambiano {0}. Il costo non sale: passa " +
		"*da {1} a {2}.*",
	SiblingsJoined: "I fratelli {0} diventano una foglia di peso {1}. Il costo di prima è quello nuovo " +
		"più i loro pesi: *{2} = {3}.*",
	SiblingsNotLightest: "Non erano i più leggeri. L’uguaglianza vale per fratelli qualsiasi, ma solo i più " +
		"leggeri sono di certo fratelli in qualche albero ottimo.",
	ContractedAnyhow: "La somma delle fusioni è il costo dell’albero: {0} = {1}. Non tutti i passi hanno preso i più " +
		"leggeri, quindi ciò non dimostra che sia ottimo. Quello di Huffman costa {2}.",
	SiblingsTitle: "Contrai fratelli qualsiasi",
	SiblingsHow: "Si possono contrarre solo foglie sorelle: le altre non hanno un padre comune che " +
		"prenda il loro posto.",
	SplitTitle: "All’indietro: dividi una foglia",
	SplitHow: "Dividi una foglia in fratelli che se ne spartiscono il peso, e il costo cresce esattamente " +
		"di quel peso. Se l’albero era ottimo e le nuove foglie sono le più leggere, è ottimo anche l’albero più " +
		"grande. Così l’albero di Huffman ricresce da una sola foglia, e resta ottimo a ogni passo.",
	SplitNext:     "Dividendo la foglia di peso {0} in {1} si ha un costo di *{2} + {0} = {3}*.",
	SplitWhole:    "L’albero è intero: ogni simbolo ha la sua foglia.",
	SplitButton:   "Dividi la foglia",
	SplitFromRoot: "Parti da una sola foglia",

	TooFewStrings: "I messaggi di {0} bit sono *{1}*, e le sequenze più corte solo {2} = *{3}*. Almeno " +
		"un messaggio resta sempre fuori.",
	LengthenTitle: "Per accorciare un messaggio se ne allunga un altro",
	LengthenProof: "Supponi che un codice per tutte le sequenze di bit accorci un messaggio di {0} bit e " +
		"non ne allunghi nessuno. I messaggi più corti, {1} contando quello vuoto, restano più corti. Con il " +
		"nuovo arrivato, *{2}* messaggi richiedono sequenze di meno di {0} bit, e ce {1|n’è|ne sono} solo " +
		"*{1}*. Due avrebbero la stessa, quindi qualche messaggio deve allungarsi.",
	TradeBoth: "Il codice di Huffman accetta questo compromesso. Rispetto a una lunghezza fissa di {0}, per `{1}` " +
		"scende a {2} e per `{3}` sale a {4}.",
	TradeSpare: "Qui il codice di Huffman accorcia `{1}` da {0} a {2}, e non allunga nulla. È possibile perché non " +
		"codifica tutte le sequenze: su {4} gruppi di {0}, solo {3} rappresentano un simbolo.",
	TradeNone: "Qui il codice di Huffman non fa questo compromesso: nessuna parola di codice è più corta della " +
		"lunghezza fissa.",
}
