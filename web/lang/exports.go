package lang

// TooManyToEncode refuses a call whose result would not fit in the page's memory.
var TooManyToEncode = Phrase{
	"The encoded message would have {0} digits, and the limit is {1}.",
	"Il messaggio codificato avrebbe {0} cifre, e il limite è {1}.",
}

// TooManyKeys reports a link that is read only in part.
var TooManyKeys = Phrase{
	"The link has more than {0} keys, and the rest are ignored. In a text, write & as `%26`.",
	"Il link ha più di {0} chiavi, e le altre sono ignorate. In un testo, scrivi & come `%26`.",
}
