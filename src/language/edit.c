#include "language/edit.h"

#include "language/lexer.h"
#include "language/literals.h"
#include "language/number.h"
#include "language/reader.h"
#include "language/renumber.h"
#include "model/discrete.h"

#include <string.h>

static void append_span(GString *out, const char *text, Span span)
{
    g_string_append_len(out, text + span.start, span.end - span.start);
}

/* Starts a new line, indented like the one at the position; a row never stands at the margin
 * under a keyword. */
static void append_new_line(GString *out, const char *text, int position)
{
    const Span indent = text_indent(text, position);
    g_string_append_c(out, '\n');
    append_span(out, text, indent);
    if (indent.end == indent.start && lexer_start(text, indent.end).token.span.start < position)
        g_string_append(out, "  ");
}

/* Unlabelled, a row that reaches x >= 0 would turn into a sign restriction. */
static bool needs_label(const Constraint *original, const Constraint *target)
{
    return original->kind == CONSTRAINT_ROW && !original->source.is_labelled &&
           target->terms->length == 1 && rational_equals_int(target->terms->entries[0].value, 1) &&
           rational_is_zero(target->rhs) && target->relation != RELATION_EQUAL;
}

static bool stands_with_others(const Constraint *constraint)
{
    return constraint->source.is_shared || constraint->source.is_expanded;
}

/* Gives each part of 1 <= x <= 4, of x, y >= 0 or of Ax <= b a line of its own. Sets *separated. */
static char *separate_parts(const char *text, const Problem *problem, int index,
                            Problem **separated)
{
    const Span statement = problem_written(problem, index)->source.statement;
    const Style style = style_of(text, problem);
    g_autoptr(Patch) patch = patch_new(text);
    GString *out = patch_replace(patch, statement);
    for (int i = 0; i < problem_n_written(problem); i++) {
        const Constraint *part = problem_written(problem, i);
        if (part->source.statement.start != statement.start || part->source.statement.end == 0)
            continue;
        if (out->len > 0)
            append_new_line(out, text, statement.start);
        if (part->source.is_labelled || needs_label(part, part))
            g_string_append_printf(out, "%s: ", part->name);
        style_append_constraint(out, &style, part);
    }
    g_autofree char *written_out = patch_apply(patch);
    g_autofree char *edited = problem_written(problem, index)->source.has_named_numbers
                                  ? literals_drop_unused(written_out, text)
                                  : g_steal_pointer(&written_out);
    *separated = lpp_read(edited, NULL, NULL);
    const bool is_apart = problem_agrees_except(problem, *separated, NONE) &&
                          !stands_with_others(problem_written(*separated, index));
    return is_apart ? g_steal_pointer(&edited) : NULL;
}

typedef enum {
    REWRITE_NUMBERS,
    REWRITE_TERMS, /* the left side alone, so that a name on the right stays */
    REWRITE_SIDES,
    REWRITE_SIDES_WITH_ZEROS,
    N_REWRITES,
} Rewrite;

static void rewrite_sides(Patch *patch, const Style *style, const Source *source,
                          const Constraint *target, Rewrite rewrite)
{
    g_autofree char *rhs = lpp_number_write(target->rhs);
    style_append_sum(patch_replace(patch, source->left), style, target->terms,
                     rewrite == REWRITE_SIDES_WITH_ZEROS);
    if (lexer_start(style->text, source->relation.start).token.relation != target->relation)
        g_string_append(patch_replace(patch, source->relation),
                        style_relation(style, target->relation));
    if (rewrite != REWRITE_TERMS)
        g_string_append(patch_replace(patch, source->right), rhs);
}

static char *try_constraint(const Style *style, int index, const Constraint *target,
                            Rewrite rewrite)
{
    const Constraint *original = problem_written(style->problem, index);
    if (rewrite == REWRITE_TERMS && !original->source.has_named_numbers)
        return NULL;
    g_autoptr(Patch) patch = patch_new(style->text);
    if (needs_label(original, target))
        g_string_printf(patch_insert(patch, original->source.statement.start),
                        "%s: ", original->name);
    if (rewrite != REWRITE_NUMBERS)
        rewrite_sides(patch, style, &original->source, target, rewrite);
    else if (!renumber_constraint(patch, style, original, target))
        return NULL;

    g_autofree char *edited = patch_apply(patch);
    g_autoptr(Problem) after = lpp_read(edited, NULL, NULL);
    if (!problem_agrees_except(style->problem, after, index))
        return NULL;
    const Constraint *result = problem_written(after, index);
    const bool was_scaled = result->kind == CONSTRAINT_BOUND && target->terms->length == 1 &&
                            !rational_equals_int(target->terms->entries[0].value, 1);
    return was_scaled || constraint_says_the_same(result, target) ? g_steal_pointer(&edited) : NULL;
}

/* Leaves every other constraint, and every named number, as it is. */
static char *rewrite_constraint(const char *text, const Problem *problem, int index,
                                const Constraint *target)
{
    const Constraint *original = problem_written(problem, index);
    if (constraint_says_the_same(original, target))
        return g_strdup(text);
    const Style style = style_of(text, problem);
    char *edited = NULL;
    if (!stands_with_others(original)) {
        for (Rewrite rewrite = REWRITE_NUMBERS; rewrite < N_REWRITES && !edited; rewrite++)
            edited = try_constraint(&style, index, target, rewrite);
        return edited;
    }
    if (!needs_label(original, target) && !original->source.is_expanded &&
        original->source.relation.end > 0)
        edited = try_constraint(&style, index, target, REWRITE_NUMBERS);
    if (edited)
        return edited;
    g_autoptr(Problem) separated = NULL;
    g_autofree char *separate = separate_parts(text, problem, index, &separated);
    return separate ? rewrite_constraint(separate, separated, index, target) : NULL;
}

static bool has_same_shape(const Problem *before, const Problem *after)
{
    return after && problem_has_same_variables(before, after) &&
           problem_n_written(before) == problem_n_written(after);
}

/* Changes the named numbers and the entries that the row is made of, and then whatever is left. */
static char *edit_through_literals(const char *text, const Problem *problem, int index,
                                   const Constraint *target, Reach reach)
{
    const Constraint *original = problem_written(problem, index);
    g_autoptr(Constraint) wanted = constraint_copy(target);
    /* The rows of Ax <= b share one relation. */
    if (original->source.is_expanded && original->relation * wanted->relation < 0)
        constraint_turn_round(wanted);
    g_autofree char *edited = literals_edit_constraint(text, original, index, wanted);
    g_autoptr(Problem) after = edited ? lpp_read(edited, NULL, NULL) : NULL;
    if (!has_same_shape(problem, after) ||
        (reach == REACH_ALONE && (!problem_agrees_except(problem, after, index) ||
                                  !sparse_equal(problem->costs, after->costs))))
        return NULL;
    const Constraint *result = problem_written(after, index);
    if (result->kind != original->kind ||
        (original->source.is_expanded && !constraint_says_the_same(result, wanted)))
        return NULL;
    return rewrite_constraint(edited, after, index, wanted);
}

char *lpp_edit_constraint_within(const char *text, const Problem *problem, int index,
                                 const Constraint *target, Reach reach)
{
    const Constraint *original = problem_written(problem, index);
    if (constraint_says_the_same(original, target))
        return g_strdup(text);
    if (original->source.statement.end == 0)
        return NULL;
    char *edited = original->source.has_named_numbers || original->source.is_expanded
                       ? edit_through_literals(text, problem, index, target, reach)
                       : NULL;
    return edited ? edited : rewrite_constraint(text, problem, index, target);
}

char *lpp_edit_constraint(const char *text, const Problem *problem, int index,
                          const Constraint *target)
{
    /* Turning a row scales it, which is no reason for other rows to move. */
    const bool is_turned = !sparse_equal(problem_written(problem, index)->terms, target->terms);
    return lpp_edit_constraint_within(text, problem, index, target,
                                      is_turned ? REACH_ALONE : REACH_SHARED);
}

static char *try_objective(const Style *style, const Sparse *costs, Rewrite rewrite)
{
    const Problem *problem = style->problem;
    g_autoptr(Patch) patch = patch_new(style->text);
    if (rewrite != REWRITE_NUMBERS) {
        GString *out = patch_replace(patch, problem->objective_source);
        style_append_sum(out, style, costs, rewrite == REWRITE_SIDES_WITH_ZEROS);
        style_append_constant(out, style, problem->constant);
    } else if (!renumber_objective(patch, style, costs)) {
        return NULL;
    }
    g_autofree char *edited = patch_apply(patch);
    g_autoptr(Problem) after = lpp_read(edited, NULL, NULL);
    const bool is_right = problem_agrees_except(problem, after, NONE) &&
                          sparse_equal(after->costs, costs) &&
                          mpq_equal(after->constant, problem->constant);
    return is_right ? g_steal_pointer(&edited) : NULL;
}

static char *rewrite_objective(const char *text, const Problem *problem, const Sparse *costs)
{
    if (sparse_equal(problem->costs, costs))
        return g_strdup(text);
    const Style style = style_of(text, problem);
    char *edited = NULL;
    for (Rewrite rewrite = REWRITE_NUMBERS; rewrite < N_REWRITES && !edited; rewrite++)
        edited = rewrite != REWRITE_TERMS ? try_objective(&style, costs, rewrite) : NULL;
    return edited;
}

char *lpp_edit_objective_within(const char *text, const Problem *problem, const Sparse *costs,
                                Reach reach)
{
    if (problem->sense == SENSE_NONE)
        return NULL;
    g_autofree char *edited =
        problem->objective_is_expanded ? literals_edit_objective(text, problem, costs) : NULL;
    g_autoptr(Problem) after = edited ? lpp_read(edited, NULL, NULL) : NULL;
    const bool is_usable = reach == REACH_ALONE ? problem_agrees_except(problem, after, NONE) &&
                                                      mpq_equal(problem->constant, after->constant)
                                                : has_same_shape(problem, after);
    return is_usable ? rewrite_objective(edited, after, costs)
                     : rewrite_objective(text, problem, costs);
}

char *lpp_edit_objective(const char *text, const Problem *problem, const Sparse *costs)
{
    return lpp_edit_objective_within(text, problem, costs, REACH_SHARED);
}

/* The last written constraint, a row if rows_only and there is one; else the objective. */
static Span last_statement(const Problem *problem, bool rows_only)
{
    for (int i = problem_n_constraints(problem) - 1; i >= 0; i--) {
        const Constraint *constraint = problem_constraint(problem, i);
        if (constraint->source.extent.end > 0 && (!rows_only || constraint->kind == CONSTRAINT_ROW))
            return constraint->source.extent;
    }
    return rows_only ? last_statement(problem, false) : problem->objective_source;
}

/* The end of the position's line, or of the last line of a matrix that starts in it. */
static int end_of_lines(const char *text, int position)
{
    Lexer lexer = lexer_start(text, position);
    while (lexer.token.kind > TOKEN_NEWLINE)
        lexer = lexer_past_item(lexer);
    return text_line_end(text, lexer.token.span.start);
}

static GString *insert_line_after(Patch *patch, const char *text, Span statement)
{
    GString *out = patch_insert(patch, end_of_lines(text, statement.end));
    append_new_line(out, text, statement.start);
    return out;
}

char *lpp_edit_add_row(const char *text, const Problem *problem, const Constraint *row, int *index)
{
    const Style style = style_of(text, problem);
    const Span last = last_statement(problem, true);
    g_autoptr(Patch) patch = patch_new(text);
    GString *out = insert_line_after(patch, text, last);
    if (row->source.is_labelled)
        g_string_append_printf(out, "%s: ", row->name);
    style_append_constraint(out, &style, row);
    g_autofree char *edited = patch_apply(patch);
    g_autoptr(Problem) after = lpp_read(edited, NULL, NULL);
    if (!after || !problem_has_same_variables(problem, after) ||
        problem_n_constraints(after) != problem_n_constraints(problem) + 1)
        return NULL;
    for (*index = 0; *index < problem_n_constraints(after); ++*index)
        if (problem_constraint(after, *index)->source.statement.start >
            end_of_lines(text, last.end))
            return g_steal_pointer(&edited);
    return NULL;
}

static char *keep_if_readable(Patch *patch)
{
    g_autofree char *edited = patch_apply(patch);
    g_autoptr(Problem) after = lpp_read(edited, NULL, NULL);
    return after ? g_steal_pointer(&edited) : NULL;
}

static char *add_declaration(const char *text, const Problem *problem, const GArray *variables,
                             const char *ending)
{
    const Style style = style_of(text, problem);
    g_autoptr(Patch) patch = patch_new(text);
    GString *out = insert_line_after(patch, text, last_statement(problem, false));
    for (guint k = 0; k < variables->len; k++) {
        g_string_append(out, k > 0 ? ", " : "");
        style_append_name(out, &style, g_array_index(variables, int, k));
    }
    g_string_append(out, ending);
    return keep_if_readable(patch);
}

char *lpp_edit_add_signs(const char *text, const Problem *problem)
{
    g_autoptr(GArray) variables = lpp_unsigned_variables(problem);
    g_autofree char *ending = g_strdup_printf(" %s 0", style_of(text, problem).at_least);
    return add_declaration(text, problem, variables, ending);
}

char *lpp_edit_make_integer(const char *text, const Problem *problem)
{
    g_autoptr(GArray) variables = g_array_new(FALSE, FALSE, sizeof(int));
    for (int j = 0; j < problem_n_own_variables(problem); j++)
        g_array_append_val(variables, j);
    return add_declaration(text, problem, variables, " integer");
}

char *lpp_edit_add_variable(const char *text, const Problem *problem, const char *name)
{
    g_autoptr(Patch) patch = patch_new(text);
    g_string_append_printf(insert_line_after(patch, text, last_statement(problem, false)),
                           "%s %s 0", name, style_of(text, problem).at_least);
    return keep_if_readable(patch);
}

/* What is left may be read otherwise, as bullets are without the line that showed them to be so. */
static char *keep_if_rest_agrees(Patch *patch, const Problem *problem, int first, int last)
{
    g_autofree char *edited = patch_apply(patch);
    g_autoptr(Problem) after = lpp_read(edited, NULL, NULL);
    const int n_removed = last - first + 1;
    if (!after || !problem_has_same_variables(problem, after) ||
        problem_n_constraints(after) != problem_n_constraints(problem) - n_removed)
        return after ? g_steal_pointer(&edited) : NULL;
    for (int i = 0; i < problem_n_constraints(after); i++)
        if (!constraint_says_the_same(problem_constraint(after, i),
                                      problem_constraint(problem, i < first ? i : i + n_removed)))
            return NULL;
    return g_steal_pointer(&edited);
}

static bool starts_line(const char *text, int position)
{
    return lexer_start(text, text_line_start(text, position)).token.span.start >= position;
}

/* The first token past the separator that follows a statement. */
static Token token_after(const char *text, Span statement)
{
    Lexer lexer = lexer_start(text, statement.end);
    while ((lexer.token.kind > TOKEN_NEWLINE && lexer.token.kind <= TOKEN_PERIOD) ||
           lexer.token.phrase.keyword == KEYWORD_AND)
        lexer_advance(&lexer);
    return lexer.token;
}

static bool ends_line(const char *text, Span statement)
{
    const Token next = token_after(text, statement);
    return next.kind <= TOKEN_NEWLINE &&
           (text[next.span.start] != '\\' || next.span.end >= text_line_end(text, statement.end));
}

char *lpp_edit_delete(const char *text, const Problem *problem, int index)
{
    const Source *source = &problem_constraint(problem, index)->source;
    if (source->is_shared && source->statement.end > 0) {
        g_autoptr(Problem) separated = NULL;
        g_autofree char *separate = separate_parts(text, problem, index, &separated);
        return separate ? lpp_edit_delete(separate, separated, index) : NULL;
    }
    if (source->extent.end == 0)
        return NULL;

    Span span = {source->extent.start, token_after(text, source->extent).span.start};
    if (ends_line(text, source->extent) && starts_line(text, span.start)) {
        span = (Span){text_line_start(text, span.start), text_line_end(text, span.end)};
        span.end += text[span.end] == '\n';
    } else if (ends_line(text, source->extent)) {
        span.end = source->extent.end;
        while (strchr(" \t,;", text[span.start - 1]))
            span.start--;
    }
    g_autoptr(Patch) patch = patch_new(text);
    patch_replace(patch, span);
    return keep_if_rest_agrees(patch, problem, index, index);
}

static bool splits_a_statement(const Problem *problem, int before, int after)
{
    return before >= 0 && after < problem_n_constraints(problem) &&
           problem_constraint(problem, before)->source.is_shared &&
           problem_constraint(problem, after)->source.is_shared &&
           problem_constraint(problem, before)->source.statement.start ==
               problem_constraint(problem, after)->source.statement.start;
}

char *lpp_edit_switch_off(const char *text, const Problem *problem, int first, int last)
{
    g_assert(first <= last);
    if (splits_a_statement(problem, first - 1, first) ||
        splits_a_statement(problem, last, last + 1)) {
        g_autoptr(Problem) separated = NULL;
        g_autofree char *separate = separate_parts(text, problem, first, &separated);
        return separate && first == last ? lpp_edit_switch_off(separate, separated, first, last)
                                         : NULL;
    }
    const Span span = {problem_constraint(problem, first)->source.extent.start,
                       problem_constraint(problem, last)->source.extent.end};
    if (span.end == 0)
        return NULL;

    g_autoptr(Patch) patch = patch_new(text);
    const bool is_at_start = starts_line(text, span.start);
    GString *out =
        patch_insert(patch, is_at_start ? text_indent(text, span.start).end : span.start);
    if (!is_at_start)
        append_new_line(out, text, span.start);
    g_string_append(out, LPP_OFF_MARKER " ");
    /* A row of several lines is joined, so that one marker covers it. */
    for (int end = text_line_end(text, span.start); end < span.end;) {
        const int next = text_indent(text, end + 1).end;
        g_string_append_c(patch_replace(patch, (Span){end, next}), ' ');
        end = text_line_end(text, next);
    }
    if (!ends_line(text, span))
        append_new_line(patch_replace(patch, (Span){span.end, token_after(text, span).span.start}),
                        text, span.start);
    return keep_if_rest_agrees(patch, problem, first, last);
}

char *lpp_edit_switch_on(const char *text, const DormantRow *row)
{
    g_autoptr(Patch) patch = patch_new(text);
    patch_replace(patch, row->marker);
    return patch_apply(patch);
}
