package lang

import (
	"errors"

	"huffman-playground/core/code"
	"huffman-playground/core/source"
	"huffman-playground/web/label"
)

// Refusals of a link or of an option.
var (
	OtherVersion    = Phrase{"This link has the format `v={0}`, and this page knows the format {1}. Some of it may be missing.", "Questo link ha il formato `v={0}`, mentre la pagina conosce il formato {1}. Potrebbe mancare qualcosa."}
	BadValue        = Phrase{"`{0}={1}` cannot be used: {0} must be {2}.", "`{0}={1}` non è valido: {0} deve essere {2}."}
	ExpectRange     = Phrase{"a whole number from {0} to {1}", "un numero intero da {0} a {1}"}
	ExpectAtLeast   = Phrase{"a whole number, at least {0}", "un numero intero, almeno {0}"}
	ExpectOneOf     = Phrase{"one of {0}", "uno fra {0}"}
	ExpectSomeOf    = Phrase{"a list out of {0}", "un elenco scelto fra {0}"}
	ExpectShort     = Phrase{"at most {0} bytes long", "lungo al massimo {0} byte"}
	ExpectNumbers   = Phrase{"a list of numbers, such as 4-5,1-2", "un elenco di numeri, come 4-5,1-2"}
	BrokenCharacter = Phrase{"The link’s `{0}` has a damaged character, shown as �. The link may have been cut off.", "Nel link, `{0}` contiene un carattere danneggiato, mostrato come �. Forse il link è stato troncato."}
	LinkTooLong     = Phrase{"The link’s `z` unpacks to more than the limit of 1 MiB of text.", "Il valore `z` del link supera, una volta espanso, il limite di 1 MiB di testo."}
	LinkUnreadable  = Phrase{"The link’s `z` is damaged and cannot be read. Ask for the link again.", "Il valore `z` del link è danneggiato e illeggibile. Chiedi di nuovo il link."}
	LinkCutOff      = Phrase{"The link’s `z` is cut off or damaged. Only its start is shown, so the tree may differ from the sender’s.", "Il valore `z` del link è troncato o danneggiato. Se ne vede solo l’inizio, quindi l’albero può differire da quello di chi l’ha inviato."}
)

// Refusals of a call to the JavaScript API.
var (
	NeedsOptions = Phrase{"The argument must be an object with the keys of a link, such as `text` or `weights`.", "L’argomento deve essere un oggetto con le chiavi di un link, come `text` o `weights`."}
	NeedsInput   = Phrase{"Give `text`, `weights` or `code`.", "Indica `text`, `weights` o `code`."}
	NeedsKey     = Phrase{"This call needs `{0}`.", "Questa chiamata richiede `{0}`."}
	NeedsPlain   = Phrase{"`{0}` must be a string or a number.", "`{0}` deve essere una stringa o un numero."}
	NeedsBytes   = Phrase{"The argument must be a Uint8Array.", "L’argomento deve essere un Uint8Array."}
	NoTree       = Phrase{"These options have no tree to draw.", "Con queste opzioni non c’è un albero da disegnare."}
	Unexpected   = Phrase{"Something went wrong: {0}", "Qualcosa è andato storto: {0}"}
)

// Refusals of an input.
var (
	TextTooLong      = Phrase{"This text has {0} bytes, and the limit for typed or linked text is 1 MiB (1,048,576 bytes). Open it as a file instead.", "Questo testo ha {0} byte, e il limite per un testo digitato o in un link è 1 MiB (1.048.576 byte). Aprilo come file."}
	FileTooLong      = Phrase{"{0} has {1} bytes, and the limit is 32 MiB (33,554,432 bytes).", "{0} ha {1} byte, e il limite è 32 MiB (33.554.432 byte)."}
	FileUnreadable   = Phrase{"{0} could not be read. It may be a folder, or it may have been moved or changed: choose it again.", "Impossibile leggere {0}. Forse è una cartella, oppure è stato spostato o modificato: sceglilo di nuovo."}
	NotCountedYet    = Phrase{"The file has not been counted in this way yet.", "Il file non è ancora stato contato in questo modo."}
	tooManySymbols   = Phrase{"There are more than {0} distinct symbols, which is the limit. Try smaller symbols or blocks.", "Ci sono più di {0} simboli distinti, che è il limite. Prova con simboli o blocchi più piccoli."}
	symbolTooLong    = Phrase{"One symbol is longer than the limit of 1 MiB. Try characters or bytes as symbols.", "Un simbolo supera il limite di 1 MiB. Prova a usare come simboli i caratteri o i byte."}
	TooManyBlocks    = Phrase{"{0} symbols taken {1} at a time make more blocks than the limit of {2}.", "{0} simboli presi a gruppi di {1} danno più blocchi del limite di {2}."}
	TreeTooDeep      = Phrase{"This tree would have codewords of more than {0} digits, which is the limit. Remove the zero weights, or break ties by the oldest.", "Questo albero avrebbe parole codice di più di {0} cifre, che è il limite. Togli i pesi nulli, oppure a parità scegli il nodo più vecchio."}
	unknownSymbol    = Phrase{"`{0}`, at character {1} of the message, is not in the table.", "`{0}`, al carattere {1} del messaggio, non è nella tabella."}
	NotInBlocks      = Phrase{"{0} The message must be made of whole blocks of {1} symbols.", "{0} Il messaggio deve essere fatto di blocchi interi di {1} simboli."}
	NoShannonLength  = Phrase{"`{0}` has weight 0, so it has no Shannon length: log 1/p is infinite.", "`{0}` ha peso 0, quindi non ha una lunghezza di Shannon: log 1/p è infinito."}
	FanoIsBinary     = Phrase{"Shannon–Fano splits in two, so it applies to binary codes only.", "Shannon–Fano divide in due, quindi vale solo per i codici binari."}
	LimitTooSmall    = Phrase{"A limit of {0} {0|digit|digits} leaves room for {1} codewords, and there are {2} symbols. The limit must be at least {3}.", "Un limite di {0} {0|cifra|cifre} lascia posto a {1} parole codice, ma i simboli sono {2}. Il limite deve essere almeno {3}."}
	SumNotOne        = Phrase{"These weights add up to {0}, not 1. They are used as they stand.", "La somma di questi pesi è {0}, non 1. Vengono usati così come sono."}
	TooManyCodewords = Phrase{"There are {0} codewords, and the limit is {1}.", "Le parole codice sono {0}, e il limite è {1}."}
	CodewordTooLong  = Phrase{"The codeword of `{0}` has {1} digits, and the limit is {2}.", "La parola codice di `{0}` ha {1} cifre, e il limite è {2}."}
	TooManyDigits    = Phrase{"The codewords use {0} different digits, and only {1} are allowed.", "Le parole codice usano {0} cifre diverse, e ne sono ammesse solo {1}."}
	InWeights        = Phrase{"In the weights: {0}", "Nei pesi: {0}"}
	CountsDiffer     = Phrase{"There {0|is|are} {0} {0|codeword|codewords} and {1} {1|weight|weights}. Give one weight for each codeword, or clear the weights.", "{0|C’è|Ci sono} {0} {0|parola|parole} codice e {1} {1|peso|pesi}. Indica un peso per ogni parola codice, oppure cancella i pesi."}
	NoCodewordFor    = Phrase{"`{0}` has a weight but no codeword. Add one, or clear the weights.", "`{0}` ha un peso ma non una parola codice. Aggiungila, oppure cancella i pesi."}
	NoWeightFor      = Phrase{"`{0}` has a codeword but no weight. Add one, or clear the weights.", "`{0}` ha una parola codice ma non un peso. Aggiungilo, oppure cancella i pesi."}
	CannotDecode     = Phrase{"This is not a prefix code: `{0}` is the start of `{1}`, so a decoder cannot tell where to stop. “Check a code” lists the readings of any digits.", "Questo non è un codice prefisso: `{0}` è l’inizio di `{1}`, quindi il decodificatore non sa dove fermarsi. «Verifica un codice» elenca le letture di qualsiasi sequenza."}
	TooManyToRead    = Phrase{"There are {0} digits, and readings are counted for at most {1}.", "Le cifre sono {0}, e le letture si contano al massimo per {1}."}
	WordTooLong      = Phrase{"One word has {0} digits, and the limit is {1}.", "Una parola ha {0} cifre, e il limite è {1}."}
	TooManyTerms     = Phrase{"That would be {0} words, and the limit is {1}.", "Sarebbero {0} parole, e il limite è {1}."}

	wrongDigit   = Phrase{"Digit {0} is `{1}`, which this code does not use.", "La cifra in posizione {0} è `{1}`, che questo codice non usa."}
	unusedBranch = Phrase{"At digit {0}, `{1}` takes a branch that leads to no symbol.", "Alla cifra {0}, `{1}` prende un ramo che non porta a nessun simbolo."}
	cutShort     = Phrase{"The message is cut short at digit {0}: `{1}` is only the start of a codeword.", "Il messaggio si interrompe alla cifra {0}: `{1}` è solo l’inizio di una parola codice."}
)

// Explain words an error of core/, or returns the message that err already is.
func Explain(err error) Message {
	if message, is := errors.AsType[Message](err); is {
		return message
	}
	switch err := err.(type) {
	case source.LimitError:
		if err.LongSymbol {
			return symbolTooLong.With()
		}
		return tooManySymbols.With(source.MaxSymbols)
	case source.UnknownSymbolError:
		return unknownSymbol.With(label.Visible(err.Symbol), err.Position)
	case code.DecodeError:
		path := ""
		for _, digit := range err.Digits {
			path += digit
		}
		switch err.Fault {
		case code.WrongDigit:
			return wrongDigit.With(err.Position, label.Visible(err.Digits[len(err.Digits)-1]))
		case code.UnusedBranch:
			return unusedBranch.With(err.Position, Excerpt(path))
		}
		return cutShort.With(err.Position, Excerpt(path))
	}
	return Unexpected.With(err.Error())
}

// Excerpt shortens something that the user wrote, for quoting in a sentence.
func Excerpt(text string) string {
	const most = 40
	for start := range source.Blocks(text, source.CodePoint, most) {
		if len(start) < len(text) {
			return label.Isolate(start) + "…"
		}
	}
	return label.Isolate(text)
}
