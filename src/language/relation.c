/* Statements about variables: rows, chains like 1 <= x + y <= 4, lists like x, y >= 0, and
 * declarations like x, y integer. */
#include "language/parser.h"

#include <glib/gi18n.h>
#include <string.h>

/* One side of a relation: an expression, or one member of a list of names. */
typedef struct {
    Sparse *terms;
    Span span;
    bool is_bare_name;
} Side;

static void side_clear(void *data)
{
    sparse_free(((Side *)data)->terms);
}

static GArray *side_list_new(void)
{
    GArray *sides = g_array_new(FALSE, FALSE, sizeof(Side));
    g_array_set_clear_func(sides, side_clear);
    return sides;
}

static bool has_variables(const Side *side)
{
    const Sparse *terms = side->terms;
    return terms->length > 0 && terms->entries[terms->length - 1].index != CONSTANT_TERM;
}

static bool is_declaration(Keyword keyword)
{
    return keyword >= KEYWORD_FREE;
}

/* Labels */

/* Whether the label would be kept with a space in it. */
static bool has_gap(const char *label)
{
    Lexer lexer = lexer_start(label, 0);
    for (int end = lexer.token.span.start; lexer.token.kind != TOKEN_END; lexer_advance(&lexer)) {
        if (lexer.token.span.start > end ||
            memchr(label + end, ' ', (size_t)(lexer.token.span.end - end)))
            return true;
        end = lexer.token.span.end;
    }
    return false;
}

/* Past a label with symbols in it, such as R&D_50% or wood (m³); else NULL. One that has a relation
 * in it must be one word, or it would be a row with a label after it. */
static const char *skip_odd_label(const char *start)
{
    const size_t longest = 200;
    size_t length = 0;
    while (length < longest && !strchr(":,;#{}\\\n", start[length]))
        length++;
    g_autofree char *label =
        start[length] == ':' && length > 0 ? g_strchomp(g_strndup(start, length)) : NULL;
    const bool has_relation =
        label && (strpbrk(label, "<>=") || strstr(label, "≤") || strstr(label, "≥"));
    return label && !strstr(label, "//") && !(has_relation && has_gap(label)) ? start + length
                                                                              : NULL;
}

static bool find_label_end(Lexer *lexer)
{
    const int start = lexer->token.span.start;
    const bool is_at_end = lexer->token.kind <= TOKEN_COLON;
    while (lexer->token.kind == TOKEN_NAME || lexer->token.kind == TOKEN_NUMBER ||
           lexer->token.kind == TOKEN_MINUS)
        lexer_advance(lexer);
    const char *colon =
        lexer->token.kind == TOKEN_COLON || is_at_end ? NULL : skip_odd_label(lexer->text + start);
    while (colon && lexer->text + lexer->token.span.start < colon)
        lexer_advance(lexer);
    return lexer->token.kind == TOKEN_COLON && lexer->token.span.start > start;
}

bool parser_at_label(const Parser *parser)
{
    Lexer ahead = parser->lexer;
    return find_label_end(&ahead);
}

static char *parse_label(Parser *parser)
{
    if (!parser_at_label(parser))
        return NULL;
    GString *label = g_string_new(NULL);
    for (; !parser_at(parser, TOKEN_COLON); parser_advance(parser)) {
        const Span span = parser_token(parser).span;
        const char *gap = parser->lexer.text + parser->previous_end;
        if (label->len > 0 && span.start > parser->previous_end)
            g_string_append_c(
                label, span.start == parser->previous_end + 1 && strchr("&$", *gap) ? *gap : ' ');
        g_string_append_len(label, parser->lexer.text + span.start, span.end - span.start);
    }
    parser_advance(parser);
    parser_skip_newlines(parser);
    return g_string_free(label, FALSE);
}

/* Lists of names */

static bool add_member(Parser *parser, GArray *sides, int variable, Span span)
{
    if (variable == NONE)
        return false;
    const Side side = {sparse_new(), span, true};
    mpq_set_ui(sparse_append(side.terms, variable), 1, 1);
    g_array_append_val(sides, side);
    g_array_append_val(parser->last_list, variable);
    return true;
}

/* Adds the names that the dots in x1, ..., x5 leave out. */
static bool fill_ellipsis(Parser *parser, GArray *sides, Span dots)
{
    const int previous = g_array_index(parser->last_list, int, parser->last_list->len - 1);
    const int next = parser_use_variable(parser, parser_token(parser));
    if (next == NONE)
        return false;
    const char *from = problem_variable(parser->problem, previous)->name;
    const char *to = problem_variable(parser->problem, next)->name;
    const size_t stem = name_letter_length(from);
    const guint64 first = g_ascii_strtoull(from + stem, NULL, 10);
    const guint64 last = g_ascii_strtoull(to + name_letter_length(to), NULL, 10);
    if (stem == 0 || from[stem] == '\0' || strncmp(from, to, stem) != 0 || last <= first)
        return parser_fail(parser, dots,
                           _("Dots need numbered names on both sides, as in x1, ..., x5."));
    for (guint64 index = first + 1; index < last; index++) {
        g_autofree char *name = g_strdup_printf("%.*s%" G_GUINT64_FORMAT, (int)stem, from, index);
        const Span unwritten = {dots.start, dots.start};
        if (!add_member(parser, sides, parser_use_variable_named(parser, name, dots), unwritten))
            return false;
    }
    return true;
}

static bool parse_list(Parser *parser, GArray *sides)
{
    g_array_set_size(parser->last_list, 0);
    while (true) {
        const Token name = parser_token(parser);
        if (name.kind != TOKEN_NAME)
            return parser_fail(parser, (Span){parser->previous_end, parser->previous_end},
                               _("A variable is missing here."));
        if (!add_member(parser, sides, parser_use_variable(parser, name), name.span))
            return false;
        parser_advance(parser);
        if (!parser_accept(parser, TOKEN_COMMA) && lexer_keyword(&parser->lexer) != KEYWORD_AND)
            return true;
        if (lexer_keyword(&parser->lexer) == KEYWORD_AND)
            parser_advance(parser);
        parser_skip_newlines(parser);
        const Span dots = parser_token(parser).span;
        if (parser_accept(parser, TOKEN_ELLIPSIS)) {
            parser_accept(parser, TOKEN_COMMA);
            if (parser_at(parser, TOKEN_NAME) && !fill_ellipsis(parser, sides, dots))
                return false;
        }
    }
}

static bool at_list(const Parser *parser)
{
    if (!parser_at(parser, TOKEN_NAME))
        return false;
    Lexer ahead = parser->lexer;
    lexer_advance(&ahead);
    const Keyword keyword = lexer_keyword(&ahead);
    return ahead.token.kind == TOKEN_COMMA || ahead.token.kind == TOKEN_ELEMENT_OF ||
           keyword == KEYWORD_AND || is_declaration(keyword) ||
           token_is_word(ahead.text, ahead.token, "is");
}

/* Whether the list here, on the right of a relation, is that in 0 <= x, y or in 0 <= x, y <= 5.
 * It is not that in x <= y, y <= 5 or in 0 <= x, y >= 2, where the comma ends a row. */
static bool at_right_hand_list(const Parser *parser, const GArray *left, Relation relation)
{
    if (has_variables(&g_array_index(left, Side, 0)) ||
        lexer_peek(&parser->lexer).kind != TOKEN_COMMA)
        return false;
    Lexer ahead = parser->lexer;
    while (ahead.token.kind == TOKEN_NAME && lexer_peek(&ahead).kind == TOKEN_COMMA) {
        lexer_advance(&ahead);
        lexer_advance(&ahead);
    }
    if (ahead.token.kind != TOKEN_NAME || lexer_keyword(&ahead) != KEYWORD_NONE)
        return ahead.token.kind == TOKEN_ELLIPSIS;
    const Token after = lexer_peek(&ahead);
    return after.kind <= TOKEN_PERIOD || (after.kind == TOKEN_RELATION &&
                                          after.relation == relation && relation != RELATION_EQUAL);
}

/* Declarations */

/* Reads the set after ∈, and returns the keyword that says the same. */
static Keyword parse_set(Parser *parser)
{
    const Token token = parser_token(parser);
    g_string_truncate(parser->name, 0);
    if (parser_accept(parser, TOKEN_NAME)) {
        token_spell_name(parser->lexer.text, token, parser->name);
    } else if (parser_accept(parser, TOKEN_OPEN_BRACE)) {
        for (; parser_at(parser, TOKEN_NUMBER) || parser_at(parser, TOKEN_COMMA);
             parser_advance(parser)) {
            const Span span = parser_token(parser).span;
            g_string_append_len(parser->name, parser->lexer.text + span.start,
                                span.end - span.start);
        }
        if (parser_accept(parser, TOKEN_CLOSE_BRACE) && g_str_equal(parser->name->str, "0,1"))
            return KEYWORD_BINARY;
    }
    if (g_str_equal(parser->name->str, "Z"))
        return KEYWORD_INTEGER;
    if (g_str_equal(parser->name->str, "R"))
        return KEYWORD_WHERE;
    parser_fail(parser, token.span, _("After ∈ there can be ℝ, ℤ or {0, 1}."));
    return KEYWORD_NONE;
}

static void declare(Parser *parser, Keyword keyword)
{
    for (guint k = 0; k < parser->last_list->len; k++) {
        Variable *variable =
            problem_variable(parser->problem, g_array_index(parser->last_list, int, k));
        if (keyword == KEYWORD_FREE)
            variable->is_declared_free = true;
        else if (keyword == KEYWORD_BINARY)
            variable->domain = DOMAIN_BINARY;
        else if (keyword == KEYWORD_INTEGER && variable->domain == DOMAIN_REAL)
            variable->domain = DOMAIN_INTEGER;
    }
}

/* Reads "integer", "are free", "∈ ℤ" and the like, if they stand here, about the last list. */
static bool parse_declaration(Parser *parser)
{
    const char *text = parser->lexer.text;
    if (token_is_word(text, parser_token(parser), "is") ||
        token_is_word(text, parser_token(parser), "are"))
        parser_advance(parser);
    if (parser_accept(parser, TOKEN_ELEMENT_OF)) {
        declare(parser, parse_set(parser));
        return true;
    }
    const Keyword keyword = lexer_keyword(&parser->lexer);
    if (!is_declaration(keyword))
        return false;
    declare(parser, keyword);
    parser_skip_keyword(parser);
    return true;
}

/* Reads "integer x, y", or the "integer" alone that follows x, y >= 0. */
static bool parse_leading_declaration(Parser *parser)
{
    const Token token = parser_token(parser);
    const Keyword keyword = lexer_keyword(&parser->lexer);
    parser_skip_keyword(parser);
    g_autoptr(GArray) sides = side_list_new();
    if (parser_at(parser, TOKEN_NAME) && !parse_list(parser, sides))
        return false;
    if (parser->last_list->len == 0)
        return parser_fail_quoting(parser, token.span,
                                   _("Say which variables “%s” is about, as in “x, y integer”."));
    declare(parser, keyword);
    return true;
}

/* Relations */

static bool parse_side(Parser *parser, GArray *sides)
{
    const Token first = parser_token(parser);
    Side side = {sparse_new(), first.span, false};
    const bool is_read = parse_expression(parser, side.terms, NULL);
    side.span.end = parser->previous_end;
    side.is_bare_name = first.kind == TOKEN_NAME && side.span.end == first.span.end;
    g_array_append_val(sides, side);
    if (is_read && has_variables(&side))
        g_array_set_size(parser->last_list, 0);
    if (is_read && side.is_bare_name)
        g_array_append_val(parser->last_list, side.terms->entries[0].index);
    return is_read;
}

/* A row with variables on the right only is turned round; otherwise terms change sides. */
static Constraint *relate(const Side *left, Token relation, const Side *right)
{
    const bool is_mirrored = !has_variables(left) && has_variables(right);
    const Side *first = is_mirrored ? right : left;
    const Side *second = is_mirrored ? left : right;
    Sparse *terms = sparse_copy(first->terms);
    for (int k = 0; k < second->terms->length; k++)
        mpq_neg(sparse_append(terms, second->terms->entries[k].index),
                second->terms->entries[k].value);
    sparse_tidy(terms, 0);

    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    expression_take_constant(terms, rhs);
    mpq_neg(rhs, rhs);
    Constraint *constraint = constraint_new(
        CONSTRAINT_ROW, terms, is_mirrored ? -relation.relation : relation.relation, rhs);
    constraint->source = (Source){.left = left->span,
                                  .relation = relation.span,
                                  .right = right->span,
                                  .is_mirrored = is_mirrored};
    if (first->is_bare_name && second->terms->length == 0 && relation.relation != RELATION_EQUAL)
        constraint->kind = CONSTRAINT_SIGN;
    return constraint;
}

static void make_bound(Constraint *constraint)
{
    mpq_ptr coefficient = constraint->terms->entries[0].value;
    constraint->kind = CONSTRAINT_BOUND;
    constraint->relation *= rational_sign(coefficient);
    mpq_div(constraint->rhs, constraint->rhs, coefficient);
    mpq_set_ui(coefficient, 1, 1);
}

static bool add_constraint(Parser *parser, Constraint *constraint, bool is_labelled)
{
    g_ptr_array_add(parser->constraints, constraint);
    constraint->source.is_labelled = is_labelled;
    if (is_labelled)
        constraint->kind = CONSTRAINT_ROW;
    else if (parser->in_bounds && constraint->terms->length == 1)
        make_bound(constraint);
    if (constraint->kind != CONSTRAINT_SIGN)
        constraint->colour = parser->n_colours++;
    if (constraint->kind == CONSTRAINT_ROW && ++parser->n_rows > LIMIT_ROWS)
        return parser_fail(parser, constraint->source.left,
                           _("This is one row more than the limit of 1,000 rows."));
    return true;
}

/* Whether the side here is ∞ or −∞, which limits nothing. Steps over it if so. */
static bool accept_infinity(Parser *parser)
{
    Lexer ahead = parser->lexer;
    if (ahead.token.kind == TOKEN_PLUS || ahead.token.kind == TOKEN_MINUS)
        lexer_advance(&ahead);
    const char *word = ahead.text + ahead.token.span.start;
    const bool is_spelled = token_is_word(ahead.text, ahead.token, "inf") ||
                            token_is_word(ahead.text, ahead.token, "infinity");
    if (!g_str_has_prefix(word, "∞") && !g_str_has_prefix(word, "\\infty") &&
        !(is_spelled && parser_find_variable(parser, ahead.token) == NONE))
        return false;
    parser->lexer = ahead;
    parser_advance(parser);
    return true;
}

/* Reads one link of a chain, and leaves its right side in *sides. */
static bool parse_link(Parser *parser, GArray **sides, bool is_labelled)
{
    const Token relation = parser_token(parser);
    if (relation.is_strict)
        parser_notice(
            parser, NOTICE_STRICT_INEQUALITY, relation.span,
            _("A linear program has no strict inequalities: < and > are read as ≤ and ≥."));
    parser_advance(parser);
    parser->past_relation = true;
    if (parser_token(parser).kind <= TOKEN_PERIOD)
        return parser_fail_quoting(parser, relation.span,
                                   _("The right-hand side is missing after “%s”."));

    const int start = parser_token(parser).span.start;
    const int side = parser_at(parser, TOKEN_MINUS) ? -1 : 1;
    g_autoptr(GArray) left = g_steal_pointer(sides);
    *sides = side_list_new();
    if (accept_infinity(parser))
        return (side == relation.relation && !parser_at(parser, TOKEN_RELATION)) ||
               parser_fail(parser, (Span){start, parser->previous_end},
                           _("No number can meet this infinite limit."));
    const bool is_list = left->len > 0 && at_right_hand_list(parser, left, relation.relation);
    if (!(is_list ? parse_list(parser, *sides) : parse_side(parser, *sides)))
        return false;
    for (guint i = 0; i < left->len; i++)
        for (guint j = 0; j < (*sides)->len; j++)
            if (!add_constraint(parser,
                                relate(&g_array_index(left, Side, i), relation,
                                       &g_array_index(*sides, Side, j)),
                                is_labelled))
                return false;
    return true;
}

/* The parts of "mix: 1 <= x + y <= 4" are mix_min and mix_max; those of a list take a number. */
static void name_parts(const Parser *parser, guint first, const char *label)
{
    const guint count = parser->constraints->len - first;
    if (count == 0) /* x <= ∞ says nothing */
        return;
    Constraint **parts = (Constraint **)parser->constraints->pdata + first;
    const bool is_range = count == 2 && parts[0]->relation * parts[1]->relation < 0;
    for (guint k = 0; k < count; k++) {
        if (count == 1)
            parts[k]->name = g_strdup(label);
        else if (is_range)
            parts[k]->name =
                g_strconcat(label, parts[k]->relation == RELATION_AT_LEAST ? "_min" : "_max", NULL);
        else
            parts[k]->name = g_strdup_printf("%s_%u", label, k + 1);
    }
}

static bool fail_missing_relation(Parser *parser, int start)
{
    if (parser_token(parser).kind > TOKEN_PERIOD)
        return parser_fail_unexpected(parser);
    return parser_fail(parser, (Span){start, parser->previous_end},
                       _("This needs <=, >= or = and a right-hand side."));
}

static bool parse_first_side(Parser *parser, GArray *sides)
{
    const int start = parser_token(parser).span.start;
    const int side = parser_at(parser, TOKEN_MINUS) ? 1 : -1;
    if (accept_infinity(parser))
        return (int)parser_token(parser).relation == side ||
               parser_fail(parser, (Span){start, parser->previous_end},
                           _("No number can meet this infinite limit."));
    return at_list(parser) ? parse_list(parser, sides) : parse_side(parser, sides);
}

static bool parse_chain(Parser *parser, bool is_labelled)
{
    const int start = parser_token(parser).span.start;
    g_autoptr(GArray) sides = side_list_new();
    if (!parse_first_side(parser, sides))
        return false;
    if (sides->len > 0 && g_array_index(sides, Side, 0).is_bare_name && parse_declaration(parser))
        return !parser->error;
    if (parser_at(parser, TOKEN_NEWLINE) && lexer_peek(&parser->lexer).kind == TOKEN_RELATION)
        parser_advance(parser);
    if (!parser_at(parser, TOKEN_RELATION))
        return fail_missing_relation(parser, start);

    const Relation direction = parser_token(parser).relation;
    while (parser_at(parser, TOKEN_RELATION)) {
        if (parser_token(parser).relation * direction < 0)
            return parser_fail(
                parser, parser_token(parser).span,
                _("A chain runs one way, as in 1 <= x <= 4. Separate two rows with a "
                  "comma or a new line."));
        if (!parse_link(parser, &sides, is_labelled))
            return false;
    }
    return true;
}

bool parse_constraint(Parser *parser)
{
    const int start = parser_token(parser).span.start;
    const TokenKind next = lexer_peek(&parser->lexer).kind;
    if (is_declaration(parser_keyword(parser)) && (next <= TOKEN_PERIOD || next == TOKEN_NAME) &&
        !parser_at_label(parser))
        return parse_leading_declaration(parser);

    const guint first = parser->constraints->len;
    g_autofree char *label = parse_label(parser);
    if (!parse_chain(parser, label != NULL))
        return false;
    for (guint i = first; i < parser->constraints->len; i++) {
        Constraint *constraint = parser->constraints->pdata[i];
        constraint->source.statement = (Span){start, parser->previous_end};
        constraint->source.has_decimals = parser->saw_decimal;
        constraint->source.is_shared = parser->constraints->len - first > 1;
    }
    if (label)
        name_parts(parser, first, label);
    if (parser->last_list->len > 0)
        parse_declaration(parser);
    return !parser->error;
}
