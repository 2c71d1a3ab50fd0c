#include "formats/foreign/sum.h"

#include "formats/foreign/ambiguity.h"
#include "language/number.h"

#include <string.h>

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

/* A variable may be called inf. It is infinity only as a whole side, opposite a variable. */
static bool at_infinity(const Scanner *scanner, bool follows_relation, bool has_sign)
{
    if (!word_is(scanner, scanner->word, "inf|infinity"))
        return false;
    g_autofree char *name = scanner_text(scanner);
    if (!has_sign && draft_find_variable(scanner->draft, name) != NONE)
        return false;
    Scanner ahead = *scanner;
    scanner_advance(&ahead);
    if (follows_relation)
        return ahead.word.kind == WORD_END || word_is(&ahead, ahead.word, ";");
    if (ahead.word.kind != WORD_RELATION)
        return false;
    scanner_advance(&ahead);
    for (bool is_first = true; ahead.word.kind == WORD_SIGN || ahead.word.kind == WORD_NUMBER;
         is_first = false) {
        if (ahead.word.starts_line && !is_first)
            return false;
        scanner_advance(&ahead);
    }
    return ahead.word.kind == WORD_NAME && !ahead.word.starts_line;
}

static bool read_coefficient(Scanner *scanner, mpq_ptr number)
{
    if (!draft_read_number(scanner->draft, scanner->word.span, number))
        return false;
    if (scanner->word.kind == WORD_NUMBER)
        ambiguity_note_coefficient(scanner);
    scanner_advance(scanner);
    return true;
}

static bool read_term(Scanner *scanner, Sum *sum, bool (*stops)(const Scanner *scanner))
{
    g_auto(mpq_t) number = RATIONAL_ZERO;
    const bool has_sign = scanner->word.kind == WORD_SIGN;
    const int sign = scanner_take_signs(scanner);
    const bool has_number =
        scanner->word.kind == WORD_NUMBER ||
        (!sum->is_written && at_infinity(scanner, sum->follows_relation, has_sign));
    mpq_set_ui(number, 1, 1);
    if (has_number && !read_coefficient(scanner, number))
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
        if (sum->is_written && kind != WORD_SIGN)
            ambiguity_note_neighbours(scanner);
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
    if (number_is_infinite(moved->constant))
        mpq_set(number, moved->constant);
    else
        mpq_sub(number, moved->constant, kept->constant);
    item_limit(row, is_mirrored ? -relation : relation, number);
}

bool row_check_range(Draft *draft, Relation first, Relation second, Span place)
{
    return (first == second && first != RELATION_EQUAL) ||
           draft_fail(draft, place, _("A range has <= on both sides, or >= on both sides."));
}

void row_notice_start(const Scanner *scanner, Word first)
{
    const char *start = scanner->draft->text + first.span.start;
    if (first.starts_line || first.span.end > scanner->word.span.start)
        return;
    const char *stop = memchr(start, '\n', (size_t)(scanner->word.span.start - first.span.start));
    if (!stop)
        return;
    g_autofree char *excerpt = span_excerpt(start, (Span){0, (int)(stop - start)});
    draft_notice(scanner->draft, first.span,
                 _("A row ends at its right-hand number, so “%s” starts the next row."), excerpt);
}
