#include "language/renumber.h"

#include "language/names.h"
#include "language/reader.h"
#include "language/syntax.h"

/* In a shortfall, the index of the constant. */
enum {
    CONSTANT_TERM = NONE
};

/* A summand that holds a single variable, or a constant alone. */
typedef struct {
    Span span;
    int index;
    mpq_t value;
    int weight; /* 1 if it counts toward the terms as written, −1 if it must change sides first */
    bool is_first;
} Summand;

typedef struct {
    Patch *patch;
    const Style *style;
    GArray *summands;
    Sparse *shortfall; /* what the target has more than the text */
} Renumbering;

static void summand_clear(void *data)
{
    mpq_clear(((Summand *)data)->value);
}

static Renumbering renumbering_start(Patch *patch, const Style *style, const Sparse *before,
                                     const Sparse *after)
{
    GArray *summands = g_array_new(FALSE, FALSE, sizeof(Summand));
    g_array_set_clear_func(summands, summand_clear);
    Sparse *shortfall = sparse_copy(before);
    sparse_negate(shortfall);
    sparse_append_all(shortfall, after);
    return (Renumbering){patch, style, summands, shortfall};
}

static void renumbering_clear(Renumbering *renumbering)
{
    g_array_unref(renumbering->summands);
    sparse_free(renumbering->shortfall);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Renumbering, renumbering_clear)

/* Read by itself, a summand with a named number has a variable that the problem lacks, or two. */
static bool read_summand(Summand *summand, const Style *style)
{
    g_autofree char *written = span_text(style->text, summand->span);
    summand->index = CONSTANT_TERM;
    if (lpp_read_constant(summand->value, written))
        return true;
    g_autofree char *objective = g_strconcat("max 0 + ", written, NULL);
    g_autoptr(Problem) alone = lpp_read(objective, NULL, NULL);
    if (!alone || problem_n_variables(alone) != 1 || !rational_is_zero(alone->constant))
        return false;
    sparse_get(summand->value, alone->costs, 0);
    summand->index = lpp_find_variable(style->problem, problem_variable(alone, 0)->name);
    return summand->index != NONE;
}

static void read_side(Renumbering *renumbering, Span side, int weight)
{
    g_autofree char *written = span_text(renumbering->style->text, side);
    g_auto(Findings) findings = findings_start(written);
    g_autoptr(Syntax) syntax = syntax_parse_expression(&findings);
    const Node *first = syntax && syntax->root->kind == NODE_TERMS ? syntax->root->first
                        : syntax                                   ? syntax->root
                                                                   : NULL;
    for (const Node *node = first; node; node = node->next) {
        Summand summand = {{side.start + node->span.start, side.start + node->span.end},
                           NONE,
                           RATIONAL_ZERO,
                           weight,
                           node == first};
        if (read_summand(&summand, renumbering->style))
            g_array_append_val(renumbering->summands, summand);
        else
            summand_clear(&summand);
    }
}

static void rewrite_summand(const Renumbering *renumbering, const Summand *summand,
                            mpq_srcptr value)
{
    const char *text = renumbering->style->text;
    const Lexer lexer = lexer_start(text, summand->span.start);
    const Token sign = lexer.token;
    const bool has_sign = sign.kind == TOKEN_PLUS || sign.kind == TOKEN_MINUS;
    const bool is_negative = rational_sign(value) < 0;
    const int body = has_sign ? lexer_peek(&lexer).span.start : summand->span.start;

    GString *out = patch_replace(renumbering->patch, summand->span);
    if (has_sign && is_negative == (sign.kind == TOKEN_MINUS))
        g_string_append_len(out, text + sign.span.start, sign.span.end - sign.span.start);
    else if (is_negative || !summand->is_first)
        g_string_append_c(out, is_negative ? '-' : '+');
    if (has_sign && out->len > 0)
        g_string_append_len(out, text + sign.span.end, body - sign.span.end);
    style_append_term(out, renumbering->style, value, summand->index);
}

static const Summand *find_summand(const Renumbering *renumbering, int index)
{
    for (guint k = renumbering->summands->len; k-- > 0;)
        if (g_array_index(renumbering->summands, Summand, k).index == index)
            return &g_array_index(renumbering->summands, Summand, k);
    return NULL;
}

/* A constant that has no place yet is added at constant_end, where it counts with that weight. */
static bool make_up_shortfall(const Renumbering *renumbering, int constant_end, int constant_weight)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    sparse_tidy(renumbering->shortfall, 0);
    for (int k = 0; k < renumbering->shortfall->length; k++) {
        const Entry *change = &renumbering->shortfall->entries[k];
        const Summand *summand = find_summand(renumbering, change->index);
        if (!summand && change->index != CONSTANT_TERM)
            return false;
        rational_set_signed(value, summand ? summand->weight : constant_weight, change->value);
        if (!summand) {
            style_append_constant(patch_insert(renumbering->patch, constant_end),
                                  renumbering->style, value);
            continue;
        }
        mpq_add(value, value, summand->value);
        if (rational_is_zero(value) && change->index != CONSTANT_TERM)
            return false;
        if (!rational_is_zero(value) || summand->is_first) {
            rewrite_summand(renumbering, summand, value);
            continue;
        }
        Span removed = summand->span;
        while (renumbering->style->text[removed.start - 1] == ' ')
            removed.start--;
        patch_replace(renumbering->patch, removed);
    }
    return true;
}

bool renumber_constraint(Patch *patch, const Style *style, const Constraint *original,
                         const Constraint *target)
{
    const Source *source = &original->source;
    const int left_weight = source->is_mirrored ? -1 : 1;
    g_auto(Renumbering) renumbering =
        renumbering_start(patch, style, original->terms, target->terms);
    mpq_sub(sparse_append(renumbering.shortfall, CONSTANT_TERM), original->rhs, target->rhs);
    read_side(&renumbering, source->left, left_weight);
    read_side(&renumbering, source->right, -left_weight);

    const Relation relation = left_weight * target->relation;
    if (lexer_start(style->text, source->relation.start).token.relation != relation)
        g_string_append(patch_replace(patch, source->relation), style_relation(style, relation));
    return make_up_shortfall(&renumbering,
                             source->is_mirrored ? source->left.end : source->right.end, -1);
}

bool renumber_objective(Patch *patch, const Style *style, const Sparse *costs)
{
    const Span span = style->problem->objective_source;
    g_auto(Renumbering) renumbering = renumbering_start(patch, style, style->problem->costs, costs);
    read_side(&renumbering, span, 1);
    return make_up_shortfall(&renumbering, span.end, 1);
}
