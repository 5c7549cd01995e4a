package lang

// TooManyToEncode refuses a call whose result would not fit in the page's memory.
var TooManyToEncode = Phrase{
	"The encoded message would have {0} digits, and the limit is {1}.",
	"Il messaggio codificato avrebbe {0} cifre, e il limite è {1}.",
}
