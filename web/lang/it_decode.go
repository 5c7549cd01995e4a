package lang

var italianDecode = map[Phrase]string{
	DigitsLabel: "Cifre da decodificare",
	DigitsHint: "Scrivi o incolla delle cifre, o un esadecimale come 0x5a. Spazi e virgole sono " +
		"ignorati.",
	UseMessage:       "Usa il messaggio codificato",
	BitsAfterHex:     "`{0}` è letto come bit. Se è anch’esso esadecimale, scrivi `0x{0}`.",
	Decoded:          "Decodificato:",
	TaskDecodeDigits: "Decodifica le cifre.",
	DecodedBefore:    "Fin lì, {0} {0|simbolo decodificato|simboli decodificati}.",
	DecodeStart:      "*Si parte dalla radice,* con {0} da leggere. A ogni passo si segue l’arco indicato.",
	DecodeDown:       "*Cifra {0} di {1}:* scendi lungo `{2}`. `{3}` non è ancora una parola di codice.",
	DecodeLeaf:       "*Cifra {0} di {1}:* `{2}` arriva a una foglia. Scrivi `{3}` e torna alla radice.",
	DecodeEnd: "*Cifra {0} di {1}:* `{2}` arriva alla foglia `{3}`. In tutto {4} {4|simbolo|simboli}, senza " +
		"cifre di troppo.",
	DecodeEOF: "*Cifra {0} di {1}:* `{2}` è `EOF`, quindi il decodificatore si ferma. In tutto {3} " +
		"{3|simbolo|simboli}, con {4} {4|cifra non letta|cifre non lette}.",
	TapeTitle:      "Le cifre, divise in parole di codice",
	FlipDigit:      "{0}: inverti la cifra {1}",
	DigitIsFlipped: "*La cifra {0} è invertita:* al suo posto il decodificatore legge `{1}`.",
	FlipBack:       "Annulla l’inversione",
	FlipHint:       "Fai clic su una cifra per invertirla, e guarda fin dove arriva il danno.",
	DamageEnds: "*Invertire la cifra {0}* trasforma {1} {1|simbolo|simboli} in {2} {2|diverso|diversi}. Dopo la " +
		"cifra {3} il decodificatore torna in sincronia.",

	FixedPassTitle: "A lunghezza fissa si decodifica in una passata",
	FixedPassHow: "Ecco il messaggio decodificato, in un codice a lunghezza fissa, che non richiede alberi. " +
		"Taglialo in gruppi di {0} e leggi ciascuno come un numero in base {1}: è {2}.",
	NumberIsPlace:     "la posizione del suo simbolo nell’elenco dei simboli, contando da 0",
	NumberIsCodePoint: "il numero del suo carattere in Unicode, di cui i primi 128 sono l’ASCII",
	FixedPassStart:    "Sono mostrati solo i primi {0} simboli.",
	FixedPassCount: "Una passata su *{0}* richiede {1} {1|accesso|accessi} all’elenco, e ogni taglio è " +
		"noto in anticipo. Anche l’albero qui sopra legge gli stessi simboli in una passata, di {2} " +
		"{2|passo|passi}, e trova ogni taglio arrivando a una foglia.",
	FlipUnread: "*Invertire la cifra {0}* non cambia nulla: il decodificatore si è già fermato alla " +
		"cifra {1}.",
	FlipMends: "*Invertire la cifra {0}* elimina l’errore: ora le cifre si decodificano fino in " +
		"fondo.",
	FlipStillFaulty: "*Con la cifra {0} invertita,* le cifre continuano a non formare un messaggio " +
		"completo.",
	FlipStops: "*Invertire la cifra {0}* porta a un ramo inutilizzato alla cifra {1}, e il decodificatore si ferma " +
		"lì.",
	FlipCutsShort: "*Invertire la cifra {0}* lascia incompleta l’ultima parola di codice: il decodificatore non " +
		"torna più in sincronia.",
	FlipInPadding:  "*Invertire la cifra {0}* non cambia nulla: è riempimento, dopo l’`EOF` alla cifra {1}.",
	FlipHidesEOF:   "*Invertire la cifra {0}* fa sfuggire al decodificatore l’`EOF` alla cifra {1}.",
	FlipMakesEOF:   "*Invertire la cifra {0}* fa leggere `EOF` alla cifra {1}, e il decodificatore si ferma lì.",
	SymbolsChanged: "Il messaggio perde {0} {0|simbolo|simboli}, e ne acquista {1}.",
	SymbolsLost:    "Il messaggio perde {0} {0|simbolo|simboli}.",
	SymbolsAdded:   "Il messaggio ha {0} {0|simbolo|simboli} in più.",
	CannotDecodeAtOnce: "Questo non è un codice prefisso: `{0}` è l’inizio di `{1}`, quindi un decodificatore " +
		"che non guarda avanti non sa dove fermarsi. «Verifica un codice» elenca le letture di qualsiasi " +
		"sequenza.",
	CannotDecodeTwins: "Questo non è un codice prefisso: `{0}` e `{1}` hanno la stessa parola di codice `{2}`, " +
		"quindi nessun decodificatore può distinguerli.",
}
