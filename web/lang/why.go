package lang

// The proof. Each list is in the order of its parts.
var (
	ProofVerdict    = Phrase{"No prefix code for these weights costs less than Huffman’s *{0}*.", "Nessun codice prefisso per questi pesi costa meno di quello di Huffman: *{0}*."}
	ProofPlan       = Phrase{"Three experiments prove it. A fourth shows what no code can do.", "Tre esperimenti lo dimostrano. Il quarto mostra ciò che nessun codice può fare."}
	ProofPartsLabel = Phrase{"Experiments", "Esperimenti"}
	ProofParts      = []Phrase{{"No waste", "Nessuno spreco"}, {"Exchange", "Scambio"}, {"Contraction", "Contrazione"}, {"The limit", "Il limite"}}
	ProofClaims     = []Phrase{
		{"A node with one child is waste", "Un nodo con un solo figlio è uno spreco"},
		{"The two lightest can be siblings at the bottom", "I due più leggeri possono essere fratelli, in fondo"},
		{"Merging them leaves a smaller problem", "Fonderli lascia un problema più piccolo"},
		{"No code shortens every message", "Nessun codice accorcia tutti i messaggi"},
	}
	ProofReasons = []Phrase{
		{"The digit below such a node tells nothing, since there is no choice to make. Remove the node, and every codeword under it loses a digit.", "La cifra sotto un nodo così non dice nulla, perché non c’è scelta. Togli il nodo, e ogni parola codice sottostante perde una cifra."},
		{"Swap two leaves, and the cost changes by their difference in weight times their difference in depth. So moving a lighter leaf down never costs more.", "Scambiando due foglie, il costo cambia della differenza di peso per la differenza di profondità. Quindi far scendere una foglia più leggera non costa mai di più."},
		{"Replace the two lightest leaves x and y by one leaf that weighs as much as both. The cost B of any such tree falls by just f(x) + f(y), so the best T comes from the best smaller tree T′.", "Sostituisci le due foglie più leggere x e y con una che pesa quanto entrambe. Il costo B di ogni albero così cala esattamente di f(x) + f(y), quindi il miglior T viene dal miglior albero ridotto T′."},
		{"Different messages need different codes, or they could not be read back. Count the messages of m bits, and the strings that are shorter.", "Messaggi diversi richiedono codifiche diverse, altrimenti non si potrebbero rileggere. Conta i messaggi di m bit, e le sequenze più corte."},
	}
	NeedsTwoSymbols = Phrase{"This needs at least two symbols. Add another.", "Servono almeno due simboli. Aggiungine un altro."}
	NextPart        = Phrase{"Next: {0}", "Avanti: {0}"}
	CostNow         = Phrase{"This tree costs *{0}*. Huffman’s costs {1}.", "Questo albero costa *{0}*. Quello di Huffman {1}."}
	Undo            = Phrase{"Undo", "Annulla"}
	StartAgain      = Phrase{"Start again", "Ricomincia"}

	PrunePrompt = Phrase{"Pick a marked node to remove it.", "Scegli un nodo evidenziato per toglierlo."}
	PruneButton = Phrase{"Remove a node", "Togli un nodo"}
	Pruned      = Phrase{"The cost fell by the node’s weight, {0}: from {1} to {2}.", "Il costo è calato del peso del nodo, {0}: da {1} a {2}."}
	PruneDone   = Phrase{"Every inner node now has two children. Some optimal tree is always like that.", "Ora ogni nodo interno ha due figli. C’è sempre un albero ottimo fatto così."}

	ExchangePrompt = Phrase{"Pick two leaves to swap them. Bring {0} to the bottom.", "Scegli due foglie per scambiarle. Porta {0} in fondo."}
	ExchangeButton = Phrase{"Swap for me", "Scambia per me"}
	Exchanged      = Phrase{"Swapping `{0}` and `{1}` changed the cost by ({2} − {3}) × ({4} − {5}) = *{6}*.", "Lo scambio di `{0}` e `{1}` ha cambiato il costo di ({2} − {3}) × ({4} − {5}) = *{6}*."}
	ExchangeDone   = Phrase{"Now {0} are siblings at the bottom. Any tree can be brought to this at no extra cost, even an optimal one: the first merge is safe.", "Ora {0} sono fratelli, in fondo. Ogni albero, anche uno ottimo, si può portare a questa forma senza costi in più: la prima fusione è sicura."}

	ContractStart = Phrase{"*B(T) = {0}.* Step forward to merge the two lightest, {1}.", "*B(T) = {0}.* Vai avanti per fondere i due più leggeri, {1}."}
	Contracted    = Phrase{"B(T) = B(T′) + f({4}) + f({5}): *{0} = {1} + {2} + {3}.*", "B(T) = B(T′) + f({4}) + f({5}): *{0} = {1} + {2} + {3}.*"}
	ContractDone  = Phrase{"One node costs 0, which is optimal. So each tree before it was optimal too, back to the first: {0} = {1}. That is the induction.", "Un solo nodo costa 0, che è ottimo. Quindi lo era anche ogni albero precedente, fino al primo: {0} = {1}. Questa è l’induzione."}

	MessageLength = Phrase{"m = *{0}*", "m = *{0}*"}
	Pigeonholes   = Phrase{"There are *{1}* messages of {0} {0|bit|bits}, and the shorter strings number only {2} = *{3}*. One message is always left over. Huffman’s code wins by shortening the likely messages, and lengthening others.", "I messaggi di {0} bit sono *{1}*, e le sequenze più corte solo {2} = *{3}*. Un messaggio resta sempre fuori. Il codice di Huffman vince accorciando i messaggi probabili e allungandone altri."}
	PairsTitle    = Phrase{"Messages and shorter strings", "Messaggi e sequenze più corte"}
	NoneLeft      = Phrase{"none left", "non ne restano"}
	EmptyString   = Phrase{"ε is the empty string.", "ε è la sequenza vuota."}
)
