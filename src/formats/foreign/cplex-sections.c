#include "formats/foreign/cplex-sections.h"

static const struct {
    const char *first;
    const char *second;
    Section section;
} headings[] = {
    {"max|maximize|maximise|maximum", NULL, SECTION_MAXIMIZE},
    {"min|minimize|minimise|minimum", NULL, SECTION_MINIMIZE},
    {"subject|such", "to|that", SECTION_ROWS},
    {"st|s.t.|s.t|st.", NULL, SECTION_ROWS},
    {"lazy|user", "constraints|cuts", SECTION_ROWS},
    {"bounds|bound", NULL, SECTION_BOUNDS},
    {"general", "constraints", SECTION_NONLINEAR},
    {"general|generals|gen|integer|integers|int", NULL, SECTION_GENERAL},
    {"binary|binaries|bin", NULL, SECTION_BINARY},
    {"end", NULL, SECTION_END},
    {"semi-continuous|semi|semis", NULL, SECTION_SEMICONTINUOUS},
    {"sos|sos1|sos2", NULL, SECTION_SOS},
    {"pwl|pwlobj", NULL, SECTION_NONLINEAR},
};

/* Moves past a section's word or words, which start a line. */
static Section take_words(Scanner *scanner, bool *is_one_word)
{
    for (size_t k = 0;
         scanner->word.starts_line && scanner->word.kind == WORD_NAME && k < G_N_ELEMENTS(headings);
         k++) {
        Scanner ahead = *scanner;
        if (!scanner_accept(&ahead, headings[k].first) ||
            (headings[k].second &&
             (ahead.word.starts_line || !scanner_accept(&ahead, headings[k].second))))
            continue;
        const bool is_hyphenated = headings[k].section == SECTION_SEMICONTINUOUS &&
                                   ahead.word.kind == WORD_SIGN &&
                                   word_is(&ahead, scanner_peek(&ahead), "continuous");
        if (is_hyphenated)
            scanner_jump(&ahead, scanner_peek(&ahead).span.end);
        *is_one_word = !headings[k].second && !is_hyphenated;
        *scanner = ahead;
        return headings[k].section;
    }
    return SECTION_NONE;
}

static Section peek_words(Scanner scanner)
{
    bool is_one_word = false;
    return take_words(&scanner, &is_one_word);
}

/* As in "-5 <= x". */
static bool at_signed_limit(Scanner scanner)
{
    scanner_take_signs(&scanner);
    return (scanner.word.kind == WORD_NUMBER || word_is(&scanner, scanner.word, "inf|infinity")) &&
           scanner_peek(&scanner).kind == WORD_RELATION;
}

/* Whether a sign after the section's word goes on a sum, rather than starting the section. */
static bool sum_goes_on(const Scanner *after, Section section, bool is_known)
{
    const bool is_on_line = !after->word.starts_line;
    if (section == SECTION_BOUNDS)
        return after->context < SECTION_BOUNDS && !at_signed_limit(*after);
    if (section > SECTION_BOUNDS)
        return true;
    return after->context >= SECTION_ROWS ? is_known || is_on_line
                                          : is_on_line && after->draft->variables->len == 0;
}

/* A name that the model has is a heading only where no name could stand. */
static bool is_name(const Scanner *at, const Scanner *after, Section section)
{
    const Section current = (Section)at->context;
    if (current == SECTION_NONE)
        return false;
    g_autofree char *word = scanner_text(at);
    const bool is_known = draft_find_variable(at->draft, word) != NONE;
    const Word next = after->word;
    if (next.kind == WORD_RELATION || (!next.starts_line && word_is(after, next, ":")))
        return true;
    if (word_is(after, next, "free") && current == SECTION_BOUNDS)
        return is_known || !next.starts_line;
    if (next.kind == WORD_SIGN)
        return sum_goes_on(after, section, is_known);
    if (current < SECTION_ROWS)
        return section != SECTION_ROWS && peek_words(*after) == SECTION_ROWS;
    return is_known && current >= SECTION_GENERAL &&
           (section != SECTION_END || next.kind != WORD_END);
}

/* Whether the colon after a section's word is a heading's. A label's may end its line too, but a
 * row that is more than a bound follows it. */
static bool ends_heading(Scanner colon, Section section)
{
    scanner_advance(&colon);
    if (section >= SECTION_END || !colon.word.starts_line)
        return false;
    if (colon.context != SECTION_ROWS)
        return true;
    int n_names = 0;
    bool has_coefficient = false;
    for (; !word_is(&colon, colon.word, "free") && colon.word.kind >= WORD_NUMBER &&
           colon.word.kind <= WORD_SIGN &&
           (colon.word.kind != WORD_NAME || peek_words(colon) == SECTION_NONE);
         scanner_advance(&colon)) {
        has_coefficient |= colon.word.kind == WORD_NUMBER && scanner_peek(&colon).kind == WORD_NAME;
        n_names += colon.word.kind == WORD_NAME;
    }
    return colon.word.kind != WORD_RELATION ||
           (section == SECTION_BOUNDS && !has_coefficient && n_names <= 1);
}

Section cplex_take_heading(Scanner *scanner)
{
    Scanner after = *scanner;
    bool is_one_word = false;
    const Section section = take_words(&after, &is_one_word);
    if (section == SECTION_NONE)
        return SECTION_NONE;
    if (word_is(&after, after.word, ":") && (!is_one_word || ends_heading(after, section)))
        scanner_advance(&after);
    if (is_one_word && is_name(scanner, &after, section))
        return SECTION_NONE;
    *scanner = after;
    scanner->context = (int)section;
    return section;
}

bool cplex_at_heading(const Scanner *scanner)
{
    Scanner ahead = *scanner;
    return scanner->word.kind == WORD_END || cplex_take_heading(&ahead) != SECTION_NONE;
}

bool cplex_at_section_word(const Scanner *scanner)
{
    return peek_words(*scanner) != SECTION_NONE;
}
