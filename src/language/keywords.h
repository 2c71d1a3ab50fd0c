/* The words of the problem language, as textbooks in seven languages have them. */
#pragma once

#include "language/layout.h"

/* The order matters: the declarations come last. */
typedef enum {
    KEYWORD_NONE,
    KEYWORD_MAXIMIZE,
    KEYWORD_MINIMIZE,
    KEYWORD_SUBJECT_TO,
    KEYWORD_WHERE,
    KEYWORD_BOUNDS,
    KEYWORD_END,
    KEYWORD_AND,
    KEYWORD_AND_LETTER, /* y and e, which are far more often variables */
    KEYWORD_EITHER,
    KEYWORD_OR,
    KEYWORD_LET,
    KEYWORD_FOR,
    KEYWORD_IN,
    KEYWORD_TO,
    KEYWORD_IF,
    KEYWORD_OF,
    KEYWORD_IS,
    KEYWORD_ALL_VARIABLES,
    KEYWORD_SUM,
    KEYWORD_ABS,
    KEYWORD_INFINITY,
    KEYWORD_FREE,
    KEYWORD_REAL,
    KEYWORD_INTEGER,
    KEYWORD_BINARY,
    KEYWORD_NONNEGATIVE,
    KEYWORD_NONPOSITIVE,
    N_KEYWORDS,
} Keyword;

typedef enum {
    WORDING_ENGLISH,
    WORDING_SPANISH,
    WORDING_PORTUGUESE,
    WORDING_FRENCH,
    WORDING_GERMAN,
    WORDING_ITALIAN,
    WORDING_CHINESE,
    N_WORDINGS,
} Wording;

/* A keyword as it was found. Unless it is reserved, it can also be a variable's name. */
typedef struct {
    Keyword keyword;
    Wording wording;
    bool is_reserved;
} Phrase;

static inline bool keyword_is_sense(Keyword keyword)
{
    return keyword == KEYWORD_MAXIMIZE || keyword == KEYWORD_MINIMIZE;
}

static inline bool keyword_is_discrete(Keyword keyword)
{
    return keyword == KEYWORD_INTEGER || keyword == KEYWORD_BINARY;
}

static inline bool keyword_is_declaration(Keyword keyword)
{
    return keyword >= KEYWORD_FREE;
}

/* Past the longest keyword at p, in any letter case and with or without accents; else p itself.
 * Its words may have layout between them. */
const char *keyword_scan(const char *p, Layout *layout, Phrase *phrase);
/* Chinese has no blanks, so its keywords count only where they make up a whole run of characters.
 * This is whether such a run starts at p. */
bool keyword_starts_run(const char *p);

/* The keyword's phrases, with | between them. */
const char *keyword_phrases(Keyword keyword, Wording wording);

/* In lower case, upright and with no accent: word processors set 𝑚𝑎𝑥 in letters of their own. */
gunichar plain_letter(const char *p);
