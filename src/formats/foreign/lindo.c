/* LINDO: MAX … ST … END, with ! comments, NAME) labels, and declarations after the END. */
#include "formats/foreign/ambiguity.h"
#include "formats/foreign/formats.h"
#include "formats/foreign/sum.h"

#include <string.h>

static bool never(const Scanner *scanner G_GNUC_UNUSED)
{
    return false;
}

static bool take_subject_to(Scanner *scanner)
{
    if (word_is(scanner, scanner->word, "subject|such") &&
        word_is(scanner, scanner_peek(scanner), "to|that")) {
        scanner_advance(scanner);
        scanner_advance(scanner);
        return true;
    }
    return scanner_accept(scanner, "st|s.t.|s.t|st.");
}

/* A variable may be called st. The word ends the objective where it follows a variable with no sign
 * between; failing that, where it first starts a line or has a row after it. Its place, or NONE. */
static int find_subject_to(Scanner scanner)
{
    int place = NONE;
    for (bool follows_name = false;
         scanner.word.kind >= WORD_NUMBER && scanner.word.kind <= WORD_SIGN;
         scanner_advance(&scanner)) {
        Scanner after = scanner;
        const bool is_word = take_subject_to(&after);
        if (is_word && follows_name)
            return scanner.word.span.start;
        if (is_word && place == NONE && (scanner.word.starts_line || after.word.kind != WORD_SIGN))
            place = scanner.word.span.start;
        follows_name = scanner.word.kind == WORD_NAME;
    }
    return place;
}

static bool at_subject_to(const Scanner *scanner)
{
    return scanner->word.span.start == scanner->context;
}

static void take_title(Scanner *scanner)
{
    const char *start = scanner->draft->text + scanner->word.span.end;
    const Word next = scanner_peek(scanner);
    if (!word_is(scanner, scanner->word, "title") || next.kind > WORD_NAME)
        return;
    g_free(scanner->draft->title);
    scanner->draft->title = g_strstrip(g_strndup(start, strcspn(start, "\n")));
    scanner_jump(scanner, scanner->word.span.end + (int)strcspn(start, "\n"));
}

/* A label may start with a digit and end in a sign. Where a row starts its line, it may have
 * spaces.
 */
static char *take_label(Scanner *scanner, bool may_have_spaces)
{
    const char *start = scanner->draft->text + scanner->word.span.start;
    const char *end = start + strcspn(start, may_have_spaces ? "\n()+<>=!" : " \t\n)+<>=!");
    end += strspn(end, "+-");
    return end[strspn(end, " ")] == ')' ? scanner_take_label(scanner, ')') : NULL;
}

static bool read_objective(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    g_auto(Sum) sum = sum_new();
    take_title(scanner);
    draft->sense =
        word_is(scanner, scanner->word, "max|maximize|maximise") ? SENSE_MAXIMIZE : SENSE_MINIMIZE;
    if (!scanner_accept(scanner, "max|maximize|maximise|min|minimize|minimise"))
        return draft_fail(draft, scanner->word.span,
                          _("A LINDO model starts with “MAX” or “MIN”."));
    g_free(take_label(scanner, false));
    scanner->context = find_subject_to(*scanner);
    if (!scanner_read_sum(scanner, &sum, at_subject_to))
        return false;
    sparse_swap(draft->costs, sum.terms);
    mpq_set(draft->constant, sum.constant);
    return take_subject_to(scanner) || word_is(scanner, scanner->word, "end") ||
           draft_fail_quoting(
               draft, scanner->word.span,
               _("“%s” cannot go on the objective. A + or a − is missing, or “Subject To”."));
}

static bool read_row(Scanner *scanner)
{
    const Word first = scanner->word;
    if (word_is(scanner, first, "free|gin|int|slb|sub") &&
        scanner_peek(scanner).kind == WORD_NAME &&
        scanner->draft->text[scanner_peek(scanner).span.end] != ')')
        return draft_fail_quoting(scanner->draft, first.span, _("“%s” goes after END."));
    g_autofree char *label = take_label(scanner, false);
    if (!label && first.starts_line && first.kind == WORD_NAME &&
        scanner_peek(scanner).kind <= WORD_NAME)
        label = take_label(scanner, true);
    g_auto(Sum) left = sum_new();
    g_auto(Sum) right = sum_new();
    Item *row = draft_add_row(scanner->draft, label && *label ? label : NULL, first.span);
    if (!row || !scanner_read_sum(scanner, &left, never))
        return false;
    if (!label)
        row_notice_start(scanner, first);
    const Word relation = scanner->word;
    if (relation.kind != WORD_RELATION || !left.is_written)
        return draft_fail_quoting(scanner->draft, relation.span,
                                  _("A +, a − or a relation such as <= should come before “%s”."));
    scanner_advance(scanner);
    if (!scanner_read_constant(scanner, right.constant))
        return false;
    row_take_sides(row, &left, (Relation)relation.value, &right);
    return true;
}

static bool declare(Scanner *scanner, Word keyword, Item *variable)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (word_is(scanner, keyword, "free")) {
        variable->low.is_finite = variable->low.is_set && variable->low.is_finite;
    } else if (word_is(scanner, keyword, "gin")) {
        variable->is_integer = true;
    } else if (word_is(scanner, keyword, "slb|sub")) {
        if (!scanner_read_constant(scanner, value))
            return false;
        const Relation side =
            word_is(scanner, keyword, "slb") ? RELATION_AT_LEAST : RELATION_AT_MOST;
        draft_notice_rebound(scanner->draft, variable, side, keyword.span);
        item_limit(variable, side, value);
    } else {
        item_make_binary(variable);
    }
    return true;
}

/* INT 3 and GIN 3 mean the first three variables. */
static bool read_declaration(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    const Word keyword = scanner->word;
    if (word_is(scanner, keyword, "qcp"))
        return draft_refuse(draft, keyword.span, _("quadratic terms"));
    if (scanner_accept(scanner, "go|leave|quit")) {
        draft_notice(draft, keyword.span, _("Commands to LINDO itself, such as GO, are left out."));
        return true;
    }
    if (!scanner_accept(scanner, "free|gin|int|inte|integer|slb|sub"))
        return draft_fail_quoting(draft, keyword.span,
                                  _("After END come only FREE, GIN, INT, SLB and SUB, not “%s”."));
    g_autofree char *name = scanner_text(scanner);
    guint64 count = 0;
    const int index = draft_find_variable(draft, name);
    if (index == NONE &&
        (word_is(scanner, keyword, "free|slb|sub") ||
         !g_ascii_string_to_unsigned(name, 10, 0, draft->variables->len, &count, NULL)))
        return draft_fail_quoting(draft, scanner->word.span, _("There is no variable “%s”."));
    scanner_advance(scanner);
    for (int j = 0; j < (int)count; j++)
        declare(scanner, keyword, draft_variable(draft, j));
    return index == NONE || declare(scanner, keyword, draft_variable(draft, index));
}

bool lindo_read(Draft *draft)
{
    static const Dialect dialect = {"!", false, ".#$%&'@?~", "", false, true};
    draft->folds_case = true;
    g_auto(Scanner) scanner = scanner_start(draft, &dialect);
    bool is_read = read_objective(&scanner);
    bool has_ended = false;
    while (is_read && scanner.word.kind != WORD_END) {
        const int before = scanner.word.span.start;
        take_title(&scanner);
        if (scanner.word.span.start > before)
            continue;
        if (!has_ended && scanner_peek(&scanner).kind <= WORD_NAME &&
            scanner_accept(&scanner, "end"))
            has_ended = true;
        else
            is_read = (has_ended ? read_declaration : read_row)(&scanner);
    }
    if (is_read && !has_ended)
        draft_notice(draft, scanner.word.span,
                     _("There is no “End”. If the file was cut short, so is the model."));
    if (is_read)
        ambiguity_check_names(&scanner);
    return is_read;
}

static void write_declarations(GString *out, const Item *variable)
{
    if (variable->is_integer)
        g_string_append_printf(out, "%s %s\n", item_is_binary(variable) ? "INT" : "GIN",
                               variable->name);
    if (!variable->low.is_finite)
        g_string_append_printf(out, "FREE %s\n", variable->name);
    const Edge *edges[] = {&variable->low, &variable->high};
    for (size_t k = 0; k < G_N_ELEMENTS(edges) && !item_is_binary(variable); k++) {
        if (!edges[k]->is_finite || (k == 0 && rational_is_zero(edges[k]->value)))
            continue;
        g_string_append_printf(out, "%s %s ", k == 0 ? "SLB" : "SUB", variable->name);
        append_decimal(out, edges[k]->value);
        g_string_append_c(out, '\n');
    }
}

char *lindo_write(const Problem *problem)
{
    static const char *const keywords[] = {"max", "min",   "st",  "subject",  "such",
                                           "end", "title", "inf", "infinity", NULL};
    g_autoptr(Draft) draft = draft_new_from_problem(problem, &(Habits){keywords, 8, false});
    GString *out = g_string_new(NULL);
    append_comments(out, draft, "!");
    append_terms(g_string_append(out, draft->sense == SENSE_MAXIMIZE ? "MAX " : "MIN "), draft,
                 draft->costs);
    g_string_append(out, "\nSUBJECT TO\n");
    for (int i = 0; i < (int)draft->rows->len; i++)
        append_row(out, draft, i, "  %s) ", "\n");
    g_string_append(out, "END\n");
    for (int j = 0; j < (int)draft->variables->len; j++)
        write_declarations(out, draft_variable(draft, j));
    return g_string_free(out, FALSE);
}
