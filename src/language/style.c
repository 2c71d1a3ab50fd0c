#include "language/style.h"

#include "language/lexer.h"
#include "language/names.h"
#include "language/number.h"

#include <string.h>

static const char *find_gap(const char *text, Span span)
{
    for (Lexer lexer = lexer_start(text, span.start); lexer.token.span.start < span.end;) {
        const Token token = lexer.token;
        lexer_advance(&lexer);
        if (token.kind == TOKEN_NUMBER && lexer.token.kind == TOKEN_NAME)
            return token.span.end == lexer.token.span.start ? "" : " ";
    }
    return NULL;
}

Style style_of(const char *text, const Problem *problem)
{
    Style style = {text, problem, NULL, "<=", ">=", false};
    if (text)
        style.gap = find_gap(text, problem->objective_source);
    for (int i = 0; text && i < problem_n_constraints(problem); i++) {
        const Source *source = &problem_constraint(problem, i)->source;
        const char *relation = text + source->relation.start;
        if (!style.gap)
            style.gap = find_gap(text, source->left);
        if (source->relation.end > 0 && (*relation == '\\' || (guchar)*relation >= 0x80)) {
            style.at_most = *relation == '\\' ? "\\le" : "≤";
            style.at_least = *relation == '\\' ? "\\ge" : "≥";
        }
    }
    if (!style.gap)
        style.gap = " ";
    return style;
}

const char *style_relation(const Style *style, Relation relation)
{
    if (relation == RELATION_EQUAL)
        return "=";
    return relation == RELATION_AT_MOST ? style->at_most : style->at_least;
}

static char *write_number(const Style *style, mpq_srcptr number)
{
    return style->prefers_fractions ? rational_to_string(number) : lpp_number_write(number);
}

/* The x1 of c'x, and the x2 of x[t], are not. */
static bool is_spelled_at(const char *text, Span span, const char *name)
{
    const Span token = lexer_start(text, span.start).token.span;
    g_autoptr(GString) spelled = g_string_new(NULL);
    g_autofree char *key = lpp_name_key(name);
    word_spell(text, span, spelled);
    lpp_drop_index_mark(spelled);
    /* \mathbf{x}_1 starts inside its braces. */
    const char *close = memchr(text + span.start, '}', (size_t)(span.end - span.start));
    return token.start == span.start && token.end == span.end && g_str_equal(spelled->str, key) &&
           (!close || memchr(text + span.start, '{', (size_t)(close - text - span.start)));
}

void style_append_name(GString *out, const Style *style, int variable)
{
    const Variable *named = problem_variable(style->problem, variable);
    const Span use = named->first_use;
    if (style->text && is_spelled_at(style->text, use, named->name))
        g_string_append_len(out, style->text + use.start, use.end - use.start);
    else
        g_string_append(out, named->name);
}

void style_append_term(GString *out, const Style *style, mpq_srcptr coefficient, int variable)
{
    g_auto(mpq_t) size = RATIONAL_ZERO;
    mpq_abs(size, coefficient);
    g_autofree char *number = write_number(style, size);
    if (variable == NONE) {
        g_string_append(out, number);
        return;
    }
    if (!rational_equals_int(size, 1)) {
        /* Without a gap, 2e1 would be twenty, and 1/2x would look like 1/(2x). */
        const char initial = g_ascii_tolower(*problem_variable(style->problem, variable)->name);
        g_string_append(out, number);
        g_string_append(out, initial == 'e' || strchr(number, '/') ? " " : style->gap);
    }
    style_append_name(out, style, variable);
}

static void append_summand(GString *out, const Style *style, const Entry *term, bool is_first)
{
    const bool is_negative = rational_sign(term->value) < 0;
    if (!is_first)
        g_string_append(out, is_negative ? " - " : " + ");
    else if (is_negative)
        g_string_append_c(out, '-');
    style_append_term(out, style, term->value, term->index);
}

void style_append_sum(GString *out, const Style *style, const Sparse *terms, bool keep_zeros)
{
    Entry zero = {0, RATIONAL_ZERO};
    const int count = keep_zeros ? problem_n_variables(style->problem) : MAX(terms->length, 1);
    for (int j = 0, k = 0; j < count; j++) {
        zero.index = j;
        const bool is_written = k < terms->length && (!keep_zeros || terms->entries[k].index == j);
        append_summand(out, style, is_written ? &terms->entries[k++] : &zero, j == 0);
    }
    mpq_clear(zero.value);
}

void style_append_constant(GString *out, const Style *style, mpq_srcptr constant)
{
    if (rational_is_zero(constant))
        return;
    g_string_append(out, rational_sign(constant) < 0 ? " - " : " + ");
    style_append_term(out, style, constant, NONE);
}

void style_append_constraint(GString *out, const Style *style, const Constraint *constraint)
{
    g_autofree char *rhs = write_number(style, constraint->rhs);
    style_append_sum(out, style, constraint->terms, false);
    g_string_append_printf(out, " %s %s", style_relation(style, constraint->relation), rhs);
}
