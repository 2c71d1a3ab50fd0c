#include "language/renumber.h"

#include "language/parser.h"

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

static Renumbering renumbering_start(Patch *patch, const Style *style, const Sparse *target)
{
    GArray *summands = g_array_new(FALSE, FALSE, sizeof(Summand));
    g_array_set_clear_func(summands, summand_clear);
    return (Renumbering){patch, style, summands, sparse_copy(target)};
}

static void renumbering_clear(Renumbering *renumbering)
{
    g_array_unref(renumbering->summands);
    sparse_free(renumbering->shortfall);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Renumbering, renumbering_clear)

static Sparse *read_fragment(Parser *parser, const char *text, Span span, GArray *summands)
{
    g_autofree char *fragment = span_text(text, span);
    Sparse *terms = sparse_new();
    parser->lexer = lexer_start(fragment, 0);
    parse_expression(parser, terms, summands);
    return terms;
}

/* The variable named last in the span, or CONSTANT_TERM. It is how 0 x is told from 0. */
static int last_variable(Parser *parser, const char *text, Span span)
{
    int variable = CONSTANT_TERM;
    for (parser->lexer = lexer_start(text, span.start); parser_token(parser).span.start < span.end;
         parser_advance(parser))
        if (parser_at(parser, TOKEN_NAME))
            variable = parser_find_variable(parser, parser_token(parser));
    return variable;
}

static void read_side(Renumbering *renumbering, Span side, int weight)
{
    const char *text = renumbering->style->text;
    g_auto(Parser) parser;
    parser_init(&parser, "", 0);
    parser_know_variables(&parser, renumbering->style->problem);
    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(Span));
    sparse_free(read_fragment(&parser, text, side, spans));

    for (guint k = 0; k < spans->len; k++) {
        const Span within = g_array_index(spans, Span, k);
        const Span span = {side.start + within.start, side.start + within.end};
        g_autoptr(Sparse) terms = read_fragment(&parser, text, span, NULL);
        for (int t = 0; t < terms->length; t++)
            rational_set_signed(sparse_append(renumbering->shortfall, terms->entries[t].index),
                                -weight, terms->entries[t].value);
        if (terms->length > 1)
            continue;
        Summand summand = {span, NONE, RATIONAL_ZERO, weight, k == 0};
        summand.index =
            terms->length ? terms->entries[0].index : last_variable(&parser, text, span);
        sparse_get(summand.value, terms, summand.index);
        g_array_append_val(renumbering->summands, summand);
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

bool renumber_constraint(Patch *patch, const Style *style, const Source *source,
                         const Constraint *target)
{
    const int left_weight = source->is_mirrored ? -1 : 1;
    g_auto(Renumbering) renumbering = renumbering_start(patch, style, target->terms);
    mpq_neg(sparse_append(renumbering.shortfall, CONSTANT_TERM), target->rhs);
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
    g_auto(Renumbering) renumbering = renumbering_start(patch, style, costs);
    mpq_set(sparse_append(renumbering.shortfall, CONSTANT_TERM), style->problem->constant);
    read_side(&renumbering, span, 1);
    return make_up_shortfall(&renumbering, span.end, 1);
}
