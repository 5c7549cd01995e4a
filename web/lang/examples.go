package lang

// A Caption names an example, and says what to notice in it.
type Caption struct{ Title, Notice Phrase }

// The examples.
var (
	ExampleTextbook      = Caption{Phrase{"The textbook’s six letters", "Le sei lettere del manuale"}, Phrase{"224 bits against 300: the common letter gets a single bit.", "224 bit contro 300: la lettera frequente riceve un solo bit."}}
	ExampleOtherCounts   = Caption{Phrase{"Six letters, other counts", "Sei lettere, altri conteggi"}, Phrase{"The counts change and the code stays the same.", "I conteggi cambiano e il codice resta lo stesso."}}
	ExampleProbabilities = Caption{Phrase{"Six letters as probabilities", "Sei lettere come probabilità"}, Phrase{"The cost becomes a mean length: 2.24 bits.", "Il costo diventa una lunghezza media: 2,24 bit."}}
	ExampleDante         = Caption{Phrase{"Dante’s first line", "Il primo verso di Dante"}, Phrase{"Even counts leave little to gain: 132 bits against 140.", "Con conteggi simili si guadagna poco: 132 bit contro 140."}}
	ExampleEqual         = Caption{Phrase{"Equal weights", "Pesi uguali"}, Phrase{"No gain: Huffman’s code has a fixed length.", "Nessun guadagno: il codice di Huffman ha lunghezza fissa."}}
	ExampleFibonacci     = Caption{Phrase{"Fibonacci weights", "Pesi di Fibonacci"}, Phrase{"The deepest tree that eight symbols can have.", "L’albero più profondo possibile con otto simboli."}}
	ExamplePowers        = Caption{Phrase{"Powers of two", "Potenze di due"}, Phrase{"The mean length meets the entropy exactly.", "La lunghezza media è esattamente l’entropia."}}
	ExampleTie           = Caption{Phrase{"A tie that changes the shape", "Un pareggio che cambia la forma"}, Phrase{"Switch the tie rule in Options: another tree, the same 22 bits.", "Cambia la regola dei pareggi nelle Opzioni: un altro albero, gli stessi 22 bit."}}
	ExampleTernary       = Caption{Phrase{"A ternary code", "Un codice ternario"}, Phrase{"Six symbols need a dummy, so that every merge takes three.", "Con sei simboli ne serve uno fittizio, perché ogni fusione ne prenda tre."}}
	ExampleEmoji         = Caption{Phrase{"Emoji", "Emoji"}, Phrase{"A flag or a cook is one symbol, however many bytes it takes.", "Una bandiera o una cuoca è un solo simbolo, qualunque sia il numero di byte."}}

	ExampleShannon = Caption{Phrase{"Shannon wastes digits", "Shannon spreca cifre"}, Phrase{"It spends 10 and 1 where Huffman spends 1 and 1.", "Usa 10 cifre e 1 dove Huffman ne usa 1 e 1."}}
	ExampleFano    = Caption{Phrase{"Shannon–Fano loses", "Shannon–Fano perde"}, Phrase{"Splitting from the top costs 89 bits against 87.", "Dividere dall’alto costa 89 bit contro 87."}}
	ExampleLimit   = Caption{Phrase{"A length limit", "Un limite di lunghezza"}, Phrase{"Four digits instead of seven, for a few bits more.", "Quattro cifre invece di sette, per pochi bit in più."}}
	ExampleBlocks  = Caption{Phrase{"A biased coin in blocks", "Una moneta truccata, a blocchi"}, Phrase{"Only blocks get below one bit per symbol.", "Solo con i blocchi si scende sotto un bit per simbolo."}}

	ExampleNotHuffman = Caption{Phrase{"Optimal, yet not Huffman’s", "Ottimo, ma non di Huffman"}, Phrase{"It costs 224 bits, and no greedy run builds it.", "Costa 224 bit, e nessuna esecuzione greedy lo costruisce."}}
	ExampleHasty      = Caption{Phrase{"The hasty code", "Il codice frettoloso"}, Phrase{"Shorter than Huffman’s, and impossible to read back.", "Più corto di quello di Huffman, e impossibile da rileggere."}}
	ExampleSuffix     = Caption{Phrase{"A suffix code", "Un codice suffisso"}, Phrase{"0, 01, 11: not prefix-free, but easy to read backwards.", "0, 01, 11: non è prefisso, ma si legge bene all’indietro."}}
	ExampleNeither    = Caption{Phrase{"Neither prefix nor suffix", "Né prefisso né suffisso"}, Phrase{"00, 001, 011, 01, 11 is uniquely decodable all the same.", "00, 001, 011, 01, 11 è comunque univocamente decodificabile."}}
	ExampleWait       = Caption{Phrase{"Wait for the end", "Aspettare la fine"}, Phrase{"With 011, 01, 11 the last digit decides the first symbol.", "Con 011, 01, 11 l’ultima cifra decide il primo simbolo."}}
	ExampleMorse      = Caption{Phrase{"Morse without gaps", "Morse senza pause"}, Phrase{"CANE can also be read as NNEGE.", "CANE si può leggere anche NNEGE."}}
	ExampleASCII      = Caption{Phrase{"ASCII capitals", "Le maiuscole ASCII"}, Phrase{"A fixed length makes a prefix code, with room to spare.", "La lunghezza fissa dà un codice prefisso, con spazio che avanza."}}
)

// Notices on what an experiment or an exercise leaves out.
var (
	OnlyHeaviest  = Phrase{"This view uses the {0} heaviest of the {1} symbols.", "Questa vista usa i {0} simboli più pesanti su {1}."}
	ProofIsBinary = Phrase{"The proof is shown for two digits. It goes the same way for more.", "La dimostrazione è mostrata con due cifre. Con più cifre procede allo stesso modo."}
)
