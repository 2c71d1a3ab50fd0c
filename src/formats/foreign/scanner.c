#include "formats/foreign/scanner.h"

#include <string.h>

enum {
    LONGEST_LABEL = 300
};

static bool starts_name(const char *p)
{
    return g_ascii_isalpha(*p) || *p == '_' ||
           ((guchar)*p >= 0x80 && g_unichar_isalpha(g_utf8_get_char(p)));
}

/* Between square brackets, a name may hold nearly anything. The closing one, or else p. */
static const char *skip_brackets(const Dialect *dialect, const char *p)
{
    const char *close = *p == '[' ? p + strcspn(p + 1, "[] \t\n") + 1 : p;
    return *close == ']' && strchr(dialect->name_marks, '[') ? close : p;
}

const char *dialect_skip_name(const Dialect *dialect, const char *p)
{
    while (*p && !g_str_has_prefix(p, dialect->comment) &&
           !(dialect->has_block_comments && g_str_has_prefix(p, "/*")) &&
           (starts_name(p) || g_ascii_isdigit(*p) || strchr(dialect->name_marks, *p)))
        p = g_utf8_next_char(skip_brackets(dialect, p));
    return p;
}

static bool is_hyphen(const char *p)
{
    return *p == '-' && (starts_name(p + 1) || g_ascii_isdigit(p[1]));
}

/* New-York is one name, but x-y and x-2y are differences once x or y is seen on its own. */
static const char *skip_hyphens(const Scanner *scanner, const char *start, const char *end)
{
    if (!scanner->lone_names || !is_hyphen(end))
        return end;
    if (!memchr(end, '\0', LONGEST_LABEL) && !memchr(end, ' ', LONGEST_LABEL) &&
        !memchr(end, '\n', LONGEST_LABEL))
        return end;
    const char *last = end;
    for (const char *part = start; end - start < LONGEST_LABEL; part = last + 1) {
        last = dialect_skip_name(scanner->dialect, part);
        const char *letters = decimal_skip(part, false);
        g_autofree char *name = g_strndup(letters, (gsize)MAX(last - letters, 0));
        if (g_hash_table_contains(scanner->lone_names, name) || last - start > LONGEST_LABEL)
            return end;
        if (!is_hyphen(last))
            break;
    }
    return last;
}

static const char *skip_blanks(Scanner *scanner, const char *p, bool *starts_line)
{
    const Dialect *dialect = scanner->dialect;
    for (;;) {
        const char *close =
            dialect->has_block_comments && g_str_has_prefix(p, "/*") ? strstr(p + 2, "*/") : NULL;
        *starts_line = *starts_line || *p == '\n';
        if (close)
            p = close + 2;
        else if (*p == *dialect->comment && g_str_has_prefix(p, dialect->comment))
            p += strcspn(p, "\n");
        else if (g_ascii_isspace(*p) ||
                 ((guchar)*p >= 0x80 && g_unichar_isspace(g_utf8_get_char(p))))
            p = g_utf8_next_char(p);
        else
            return p;
    }
}

static const char *scan_symbol(const char *p, Word *word)
{
    static const struct {
        const char *spelling;
        WordKind kind;
        int value;
    } symbols[] = {{"+", WORD_SIGN, 1},
                   {"-", WORD_SIGN, -1},
                   {"−", WORD_SIGN, -1},
                   {"–", WORD_SIGN, -1},
                   {"<=", WORD_RELATION, RELATION_AT_MOST},
                   {"=<", WORD_RELATION, RELATION_AT_MOST},
                   {"<", WORD_RELATION, RELATION_AT_MOST},
                   {"≤", WORD_RELATION, RELATION_AT_MOST},
                   {">=", WORD_RELATION, RELATION_AT_LEAST},
                   {"=>", WORD_RELATION, RELATION_AT_LEAST},
                   {">", WORD_RELATION, RELATION_AT_LEAST},
                   {"≥", WORD_RELATION, RELATION_AT_LEAST},
                   {"==", WORD_RELATION, RELATION_EQUAL},
                   {"=", WORD_RELATION, RELATION_EQUAL}};
    for (size_t k = 0; k < G_N_ELEMENTS(symbols); k++) {
        if (*p == *symbols[k].spelling && g_str_has_prefix(p, symbols[k].spelling)) {
            word->kind = symbols[k].kind;
            word->value = symbols[k].value;
            return p + strlen(symbols[k].spelling);
        }
    }
    word->kind = *p ? WORD_OTHER : WORD_END;
    return *p ? g_utf8_next_char(p) : p;
}

bool exponent_is_padded(const char *letter)
{
    g_assert(g_ascii_tolower(*letter) == 'e' && letter[1]);
    return letter[2] == '0' && g_ascii_isdigit(letter[3]);
}

/* Where E is a variable, 3E+2F is two terms, but 3E+02 is still a number. */
static const char *scan_number(const Scanner *scanner, const char *p)
{
    const char *plain = decimal_skip(p, false);
    const char *whole = decimal_skip(p, true);
    if (whole == plain || !scanner->dialect->needs_signed_exponent)
        return whole;
    const bool is_name = g_ascii_isdigit(plain[1]) || *whole == '.' ||
                         (scanner->has_variable_e && !exponent_is_padded(plain));
    return is_name ? plain : whole;
}

void scanner_jump(Scanner *scanner, int position)
{
    g_assert(position >= 0);
    const char *text = scanner->draft->text;
    Word word = {.starts_line = position == 0};
    const char *start = skip_blanks(scanner, text + position, &word.starts_line);
    const char *end = scan_number(scanner, start);
    if (end > start) {
        word.kind = WORD_NUMBER;
    } else if (starts_name(start) || (*start && strchr(scanner->dialect->first_marks, *start))) {
        word.kind = WORD_NAME;
        end = skip_hyphens(scanner, start, dialect_skip_name(scanner->dialect, start));
    } else {
        end = scan_symbol(start, &word);
    }
    word.span = (Span){(int)(start - text), (int)(end - text)};
    scanner->word = word;
}

void scanner_advance(Scanner *scanner)
{
    scanner_jump(scanner, scanner->word.span.end);
}

static bool may_have_hyphens(const char *text)
{
    bool has_hyphen = false;
    for (const char *p = strchr(text, '-'); p && !has_hyphen; p = strchr(p + 1, '-'))
        has_hyphen = p > text && g_ascii_isalnum(p[-1]) && is_hyphen(p);
    return has_hyphen && (strstr(text, " +") || strstr(text, " -"));
}

/* By Gurobi; or by lp_solve, which leaves a space before each sign and none after it. */
static bool is_written_by_program(const char *text)
{
    if (!strstr(text, "/* Objective function */"))
        return strstr(text, "LP format - for model browsing") != NULL;
    for (const char *p = strpbrk(text, "+-"); p; p = strpbrk(p + 1, "+-"))
        if (p[1] == ' ' || (*p == '+' && p > text && !strchr(" \ne", p[-1])))
            return false;
    return true;
}

/* Programs always leave a space before a minus, so in their files every hyphen is in a name. */
static GHashTable *find_lone_names(Scanner scanner)
{
    const char *text = scanner.draft->text;
    GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    if (is_written_by_program(text))
        return names;
    for (scanner_jump(&scanner, 0);
         scanner.word.kind != WORD_END && g_hash_table_size(names) <= 2 * LIMIT_VARIABLES;
         scanner_advance(&scanner)) {
        const char *start = text + scanner.word.span.start;
        while (start > text && start > text + scanner.word.span.start - LONGEST_LABEL &&
               (g_ascii_isdigit(start[-1]) || start[-1] == '.'))
            start--;
        const bool follows_hyphen =
            start > text + 1 && start[-1] == '-' && g_ascii_isalnum(start[-2]);
        if (scanner.word.kind == WORD_NAME && !follows_hyphen &&
            !is_hyphen(text + scanner.word.span.end) && text[scanner.word.span.end] != ':')
            g_hash_table_add(names, scanner_text(&scanner));
    }
    return names;
}

/* Whether E stands somewhere that no exponent could. Failing that, whether the likes of 3E+2F stand
 * as a variable's terms would: in several rows, once in each, and not all with 1 before the E. */
static bool find_variable_e(Scanner scanner)
{
    const char *text = scanner.draft->text;
    int n_rows = 0;
    bool is_in_row = false;
    bool has_coefficient = false;
    bool is_repeated = false;
    for (scanner_jump(&scanner, 0); scanner.word.kind != WORD_END; scanner_advance(&scanner)) {
        const Word word = scanner.word;
        if (word_is(&scanner, word, "e") && text[word.span.end] != ')')
            return true;
        is_in_row &= word.kind != WORD_RELATION && !word_is(&scanner, word, "st|s.t.|to|that");
        const char *letter = decimal_skip(text + word.span.start, false);
        if (word.kind != WORD_NUMBER || letter == text + word.span.end ||
            exponent_is_padded(letter) || !starts_name(text + word.span.end))
            continue;
        has_coefficient |= letter != text + word.span.start + 1 || letter[-1] != '1';
        is_repeated |= is_in_row;
        is_in_row = true;
        n_rows++;
    }
    return n_rows > 1 && has_coefficient && !is_repeated;
}

static bool has_signed_exponent(const char *text)
{
    for (const char *p = strpbrk(text, "+-"); p; p = strpbrk(p + 1, "+-"))
        if (p > text && g_ascii_tolower(p[-1]) == 'e' && g_ascii_isdigit(p[1]))
            return true;
    return false;
}

Scanner scanner_start(Draft *draft, const Dialect *dialect)
{
    Scanner scanner = {draft, dialect,
                       .exponents = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    scanner.has_variable_e = dialect->needs_signed_exponent && has_signed_exponent(draft->text) &&
                             find_variable_e(scanner);
    if (dialect->has_hyphens && may_have_hyphens(draft->text))
        scanner.lone_names = find_lone_names(scanner);
    scanner_jump(&scanner, 0);
    return scanner;
}

void scanner_clear(Scanner *scanner)
{
    g_clear_pointer(&scanner->lone_names, g_hash_table_unref);
    g_clear_pointer(&scanner->exponents, g_hash_table_unref);
}

Word scanner_peek(const Scanner *scanner)
{
    Scanner ahead = *scanner;
    scanner_advance(&ahead);
    return ahead.word;
}

bool word_is(const Scanner *scanner, Word word, const char *choices)
{
    return span_is_one_of(scanner->draft->text, word.span, choices);
}

bool scanner_accept(Scanner *scanner, const char *choices)
{
    const bool is_there = word_is(scanner, scanner->word, choices);
    if (is_there)
        scanner_advance(scanner);
    return is_there;
}

char *scanner_text(const Scanner *scanner)
{
    return span_text(scanner->draft->text, scanner->word.span);
}

char *scanner_take_label(Scanner *scanner, char mark)
{
    const char *start = scanner->draft->text + scanner->word.span.start;
    const char *end = start;
    while (*end && *end != mark && !strchr("\n<>=;", *end) && end < start + LONGEST_LABEL &&
           !g_str_has_prefix(end, scanner->dialect->comment) && !g_str_has_prefix(end, "/*"))
        end = skip_brackets(scanner->dialect, end) + 1;
    if (*end != mark)
        return NULL;
    scanner_jump(scanner, (int)(end + 1 - scanner->draft->text));
    return g_strchomp(g_strndup(start, (gsize)(end - start)));
}

int scanner_take_signs(Scanner *scanner)
{
    int sign = 1;
    for (; scanner->word.kind == WORD_SIGN; scanner_advance(scanner))
        sign *= scanner->word.value;
    return sign;
}

bool scanner_read_constant(Scanner *scanner, mpq_ptr value)
{
    const int sign = scanner_take_signs(scanner);
    const char *text = scanner->draft->text;
    if (scanner->word.kind == WORD_NUMBER)
        scanner->word.span.end = (int)(decimal_skip(text + scanner->word.span.start, true) - text);
    if (!draft_read_number(scanner->draft, scanner->word.span, value))
        return false;
    rational_set_signed(value, sign, value);
    scanner_advance(scanner);
    return true;
}
