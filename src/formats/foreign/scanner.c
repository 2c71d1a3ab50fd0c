#include "formats/foreign/scanner.h"

#include "language/number.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    LONGEST_LABEL = 300
};

static bool starts_name(const char *p)
{
    return g_ascii_isalpha(*p) || *p == '_' ||
           ((guchar)*p >= 0x80 && g_unichar_isalpha(g_utf8_get_char(p)));
}

/* Between square brackets, a name may hold nearly anything. */
static const char *skip_name(const Dialect *dialect, const char *p)
{
    for (;; p = g_utf8_next_char(p)) {
        const char *close = *p == '[' ? p + strcspn(p + 1, "[] \t\n") + 1 : p;
        if (*close == ']' && strchr(dialect->name_marks, '['))
            p = close;
        else if (!*p || g_str_has_prefix(p, dialect->comment) ||
                 (dialect->has_block_comments && g_str_has_prefix(p, "/*")) ||
                 !(starts_name(p) || g_ascii_isdigit(*p) || strchr(dialect->name_marks, *p)))
            return p;
    }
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
        last = skip_name(scanner->dialect, part);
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

static const char *scan_number(const Scanner *scanner, const char *p)
{
    const char *plain = decimal_skip(p, false);
    const char *whole = decimal_skip(p, true);
    const bool is_name = scanner->dialect->needs_signed_exponent &&
                         scanner->word.kind != WORD_RELATION && whole > plain &&
                         g_ascii_isdigit(plain[1]);
    return is_name ? plain : whole;
}

void scanner_jump(Scanner *scanner, int position)
{
    const char *text = scanner->draft->text;
    Word word = {.starts_line = position == 0};
    const char *start = skip_blanks(scanner, text + position, &word.starts_line);
    const char *end = scan_number(scanner, start);
    if (end > start) {
        word.kind = WORD_NUMBER;
    } else if (starts_name(start)) {
        word.kind = WORD_NAME;
        end = skip_hyphens(scanner, start, skip_name(scanner->dialect, start));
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

/* Programs always leave a space before a minus, so in their files every hyphen is in a name. */
static GHashTable *find_lone_names(Scanner scanner)
{
    const char *text = scanner.draft->text;
    GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    if (strstr(text, "LP format - for model browsing"))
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

Scanner scanner_start(Draft *draft, const Dialect *dialect)
{
    Scanner scanner = {draft, dialect};
    if (dialect->has_hyphens && may_have_hyphens(draft->text))
        scanner.lone_names = find_lone_names(scanner);
    scanner_jump(&scanner, 0);
    return scanner;
}

void scanner_clear(Scanner *scanner)
{
    g_clear_pointer(&scanner->lone_names, g_hash_table_unref);
}

Word scanner_peek(const Scanner *scanner)
{
    Scanner ahead = *scanner;
    scanner_advance(&ahead);
    return ahead.word;
}

bool word_is(const Scanner *scanner, Word word, const char *choices)
{
    const size_t length = (size_t)(word.span.end - word.span.start);
    for (const char *choice = choices; *choice; choice += *choice == '|') {
        const size_t own = strcspn(choice, "|");
        if (own == length &&
            g_ascii_strncasecmp(choice, scanner->draft->text + word.span.start, length) == 0)
            return true;
        choice += own;
    }
    return false;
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
        end++;
    if (*end != mark)
        return NULL;
    scanner_jump(scanner, (int)(end + 1 - scanner->draft->text));
    return g_strchomp(g_strndup(start, (gsize)(end - start)));
}

static int take_signs(Scanner *scanner)
{
    int sign = 1;
    for (; scanner->word.kind == WORD_SIGN; scanner_advance(scanner))
        sign *= scanner->word.value;
    return sign;
}

bool scanner_read_constant(Scanner *scanner, mpq_ptr value)
{
    const int sign = take_signs(scanner);
    if (!draft_read_number(scanner->draft, scanner->word.span, value))
        return false;
    rational_set_signed(value, sign, value);
    scanner_advance(scanner);
    return true;
}

Sum sum_new(void)
{
    return (Sum){sparse_new(), RATIONAL_ZERO, false};
}

void sum_clear(Sum *sum)
{
    sparse_free(sum->terms);
    mpq_clear(sum->constant);
}

static bool refuse_nonlinear(Scanner *scanner)
{
    return !word_is(scanner, scanner->word, "[|^|²|*") ||
           draft_refuse(scanner->draft, scanner->word.span, _("quadratic terms"));
}

static bool read_variable(Scanner *scanner, Sum *sum, mpq_srcptr coefficient)
{
    g_autofree char *name = scanner_text(scanner);
    const int variable = draft_use_variable(scanner->draft, name, scanner->word.span);
    if (variable == NONE)
        return false;
    if (strchr(name, '-') && !strchr(name, '['))
        draft_notice(scanner->draft, scanner->word.span,
                     _("A hyphen with no spaces round it is read as part of a name."));
    mpq_set(sparse_append(sum->terms, variable), coefficient);
    scanner_advance(scanner);
    return refuse_nonlinear(scanner);
}

static bool read_term(Scanner *scanner, Sum *sum, bool (*stops)(const Scanner *scanner))
{
    g_auto(mpq_t) number = RATIONAL_ZERO;
    const int sign = take_signs(scanner);
    const bool has_number =
        scanner->word.kind == WORD_NUMBER || word_is(scanner, scanner->word, "inf|infinity");
    mpq_set_ui(number, 1, 1);
    if (has_number && !scanner_read_constant(scanner, number))
        return false;
    rational_set_signed(number, sign, number);
    const bool has_times = has_number && scanner_accept(scanner, "*");
    if (scanner->word.kind == WORD_NAME && !(has_number && stops(scanner)))
        return read_variable(scanner, sum, number);
    if (!refuse_nonlinear(scanner))
        return false;
    if (!has_number || has_times)
        return draft_fail_quoting(scanner->draft, scanner->word.span,
                                  _("A number or a variable should stand where “%s” does."));
    mpq_add(sum->constant, sum->constant, number);
    return lpp_number_fits(sum->constant) ||
           draft_fail(scanner->draft, scanner->word.span,
                      _("This number is longer than the limit of 1,000 digits."));
}

bool scanner_read_sum(Scanner *scanner, Sum *sum, bool (*stops)(const Scanner *scanner))
{
    for (int next_tidy = 2 * LIMIT_VARIABLES;; sum->is_written = true) {
        const WordKind kind = scanner->word.kind;
        const bool may_start = !sum->is_written || scanner->dialect->adds_neighbours;
        if (kind != WORD_SIGN &&
            !(may_start && (kind == WORD_NUMBER || (kind == WORD_NAME && !stops(scanner)))))
            return refuse_nonlinear(scanner);
        if (!read_term(scanner, sum, stops))
            return false;
        if (sum->terms->length > next_tidy)
            sparse_tidy(sum->terms, 0);
    }
}

void row_take_sides(Item *row, Sum *left, Relation relation, Sum *right)
{
    const bool is_mirrored = left->terms->length == 0 && right->terms->length > 0;
    Sum *kept = is_mirrored ? right : left;
    Sum *moved = is_mirrored ? left : right;
    g_auto(mpq_t) number = RATIONAL_ZERO;
    for (int k = 0; k < kept->terms->length; k++)
        mpq_swap(sparse_append(row->terms, kept->terms->entries[k].index),
                 kept->terms->entries[k].value);
    for (int k = 0; k < moved->terms->length; k++)
        mpq_neg(sparse_append(row->terms, moved->terms->entries[k].index),
                moved->terms->entries[k].value);
    sparse_truncate(left->terms, 0);
    sparse_truncate(right->terms, 0);
    mpq_sub(number, moved->constant, kept->constant);
    item_limit(row, is_mirrored ? -relation : relation, number);
}
