/* Sums and products.
 *
 *     expression = product { (+ | −) (product | …) }
 *     product    = { + | − } factor { [× | ÷] factor } */
#include "language/number.h"
#include "language/parse/parser.h"

/* After a dangling +, the sum goes on below, unless what stands there is a row of its own. */
static void follow_dangling_sign(Parser *parser)
{
    if (!parser_at(parser, TOKEN_NEWLINE))
        return;
    const Lexer next = lexer_past_newlines(parser->lexer);
    const Keyword keyword = parser_keyword_at(parser, &next);
    const bool is_heading =
        next.token.phrase.is_reserved ||
        (keyword != KEYWORD_NONE && keyword <= KEYWORD_END &&
         next.token.phrase.wording == WORDING_ENGLISH && !parser_at_function(parser, &next));
    const bool is_last_side = parser->statement.is_objective || parser->statement.is_past_relation;
    if (next.token.kind > TOKEN_COLON && !is_heading &&
        !(is_last_side && parser_sees_relation(parser, next)))
        parser_skip_newlines(parser);
}

/* Returns whether they make a minus. */
static bool parse_signs(Parser *parser)
{
    bool is_negated = false;
    while (token_is_sign(parser_token(parser))) {
        is_negated ^= parser_at(parser, TOKEN_MINUS);
        parser_skip(parser);
        follow_dangling_sign(parser);
    }
    return is_negated;
}

static bool is_variable(const Node *factor)
{
    const Node *name = factor->kind == NODE_SUBSCRIPT ? factor->first : factor;
    return name->kind == NODE_NAME && !name->symbol->is_defined && !name->symbol->is_index;
}

/* In a text with Spanish words, "x + y <= 4 y" is likelier to go on than to end in 4y. */
static bool at_last_conjunction(Parser *parser)
{
    const Lexer next = lexer_next(parser->lexer);
    const bool ends_row = next.token.kind == TOKEN_NEWLINE ||
                          (next.token.kind == TOKEN_MINUS && next.token.gap != GAP_NONE &&
                           lexer_peek(&next).gap == GAP_NONE && parser_sees_relation(parser, next));
    if (!ends_row || !parser->has_foreign_words || parser->previous.kind != TOKEN_NUMBER ||
        (parser_is_variable(parser, &parser->lexer) &&
         !parser_statement_has(parser, &parser->lexer)))
        return false;
    findings_notice(parser->findings, NOTICE_CONJUNCTION, parser_token(parser).span,
                    _("“%s” is read as “and”. For the variable, leave out the blank before it."));
    return true;
}

bool parser_at_conjunction(Parser *parser)
{
    if (parser_token(parser).phrase.keyword != KEYWORD_AND_LETTER ||
        parser_token(parser).gap == GAP_NONE || !parser->statement.is_past_relation ||
        parser->context.depth > 0)
        return false;
    const Lexer next = lexer_next(parser->lexer);
    const Keyword keyword = next.token.phrase.keyword;
    if (next.token.kind != TOKEN_NAME && next.token.kind != TOKEN_NUMBER)
        return at_last_conjunction(parser);
    return next.token.gap == GAP_BLANK &&
           (keyword == KEYWORD_NONE || keyword == KEYWORD_AND_LETTER) &&
           (parser_sees_relation(parser, next) || parser_sees_list(parser, next));
}

/* The y of "x1, x2 >= 0 y enteras" or of "x1 y x2 enteras" is no variable. */
static bool at_conjunction(Parser *parser, const Node *last)
{
    const bool is_zero = last->kind == NODE_NUMBER && last->span.end - last->span.start == 1 &&
                         parser->lexer.text[last->span.start] == '0';
    if (is_variable(last) && !parser->statement.is_past_relation)
        return lexer_peek(&parser->lexer).kind == TOKEN_NAME && !parser->statement.is_objective;
    return parser_at_conjunction(parser) ||
           (parser_token(parser).gap != GAP_NONE &&
            (is_zero || is_variable(last) || !parser_is_variable(parser, &parser->lexer)) &&
            parser_at_declaration(parser, parser->lexer));
}

/* Whether the word here starts something else, rather than being a factor. */
static bool at_closing_word(Parser *parser, const Node *last)
{
    const Statement *statement = &parser->statement;
    const Phrase phrase = parser_token(parser).phrase;
    if (phrase.keyword == KEYWORD_NONE || parser_at_function(parser, &parser->lexer))
        return false;
    if (phrase.keyword == KEYWORD_AND_LETTER)
        return at_conjunction(parser, last);
    const Keyword keyword = is_variable(last) ? phrase.keyword : parser_keyword(parser);
    const Token next = lexer_peek(&parser->lexer);
    const bool introduces = (next.kind == TOKEN_NAME && !next.phrase.is_reserved) ||
                            next.kind == TOKEN_NUMBER ||
                            (next.kind == TOKEN_COLON && keyword < KEYWORD_LET);
    if (phrase.is_reserved || (is_variable(last) && parser->context.depth == 0))
        return true;
    if (keyword_is_declaration(keyword) || keyword == KEYWORD_IS)
        return statement->is_past_relation &&
               (statement->has_subject || phrase.wording == WORDING_ENGLISH) &&
               parser_at_declaration(parser, parser->lexer);
    if (keyword == KEYWORD_NONE || keyword > KEYWORD_IN ||
        (keyword_is_sense(keyword) && !statement->is_past_relation))
        return false;
    if (keyword <= KEYWORD_END && phrase.wording == WORDING_ENGLISH && statement->is_past_relation)
        return true;
    return introduces || (keyword == KEYWORD_IN && statement->is_definition);
}

/* LaTeX is often typed with a matrix, its variable and the relation each on a line. */
static void follow_matrix(Parser *parser, const Node *product)
{
    const Node *last = product->first;
    const Lexer next = lexer_past_newlines(parser->lexer);
    const bool is_open_row = !parser->statement.is_past_relation &&
                             !parser->statement.is_objective && !parser->statement.is_definition;
    const bool lacks_variable = parser->statement.is_objective &&
                                !parser->statement.has_variables &&
                                !parser_sees_relation(parser, next);
    if (parser->context.depth == 0 && !next.token.phrase.is_reserved &&
        (is_open_row || lacks_variable) &&
        (lexer_at_environment(&next) ||
         (next.token.kind == TOKEN_NAME && node_holds(last, NODE_MATRIX))))
        parser_skip_newlines(parser);
}

/* In max{c'x | Ax <= b}, no second bar comes before the relation. */
static bool at_opening_bar(const Parser *parser)
{
    Lexer ahead = lexer_next(parser->lexer);
    while (ahead.token.kind > TOKEN_COLON && ahead.token.kind < TOKEN_RELATION &&
           ahead.token.kind != TOKEN_BAR)
        ahead = lexer_past_item(ahead);
    return !parser->context.in_bars && ahead.token.kind == TOKEN_BAR;
}

/* Whether the current token multiplies what came before, as in 3 x or 2(x + y). */
static bool at_juxtaposed_factor(Parser *parser, const Node *last)
{
    const Token token = parser_token(parser);
    const bool is_outside = parser->context.depth == 0 && parser->statement.is_past_relation;
    switch (token.kind) {
    case TOKEN_NAME:
        if (at_closing_word(parser, last) || (is_variable(last) && parser_at_ampersand(parser)))
            return false;
        break;
    case TOKEN_OPEN:
        if (lexer_past_newlines(lexer_next(parser->lexer)).token.kind == TOKEN_RELATION ||
            parser_find_remark(parser) != NONE ||
            (parser->statement.is_objective && parser_at_trailing_sense(parser, parser->lexer)) ||
            (parser->context.depth == 0 && lexer_at_group(parser->lexer)))
            return false;
        break;
    case TOKEN_OPEN_BRACE:
        return last->kind == NODE_NUMBER && token.gap == GAP_NONE;
    case TOKEN_BAR:
        return at_opening_bar(parser) && !parser_at_next_row(parser);
    case TOKEN_NUMBER:
    case TOKEN_FRAC:
    case TOKEN_SUM:
        break;
    default:
        return false;
    }
    if ((parser->context.in_indices && token.gap != GAP_NONE) || parser_at_next_entry(parser) ||
        (is_outside && token.gap != GAP_NONE && parser_at_quantifier(parser, parser->lexer)))
        return false;
    return !parser_at_next_row(parser);
}

/* 1 200, x 2 and 2\frac{1}{2} are seldom meant as products. */
static bool check_juxtaposition(Parser *parser, const Node *last)
{
    const bool is_named_number = last->kind == NODE_NAME && last->symbol->is_defined;
    if (parser_at(parser, TOKEN_NUMBER)
            ? is_named_number && lexer_peek(&parser->lexer).kind == TOKEN_POWER
            : last->kind != NODE_NUMBER || !parser_at(parser, TOKEN_FRAC))
        return true;
    return parser_fail(parser, parser_token(parser).span,
                       last->kind == NODE_NUMBER
                           ? _("A +, − or * is missing before “%s”. If this is one number, write "
                               "it like 1200, 2.5 or 5/2.")
                           : _("A +, − or * is missing before “%s”."));
}

/* Steps up to the next factor, and returns whether there is one. Sets what its node must record. */
static bool find_factor(Parser *parser, Node *product, Node *marks)
{
    if (parser_at(parser, TOKEN_NEWLINE))
        follow_matrix(parser, product);
    *marks = (Node){.is_divisor = parser_at(parser, TOKEN_DIVIDE),
                    .has_gap = parser_token(parser).gap != GAP_NONE};
    if (parser_accept(parser, TOKEN_TIMES) || parser_accept(parser, TOKEN_DIVIDE) ||
        (product->first->kind == NODE_PERCENT && parser_accept_keyword(parser, KEYWORD_OF))) {
        product->is_negated ^= parse_signs(parser);
        return true;
    }
    marks->is_juxtaposed = true;
    return at_juxtaposed_factor(parser, product->first) &&
           check_juxtaposition(parser, product->first);
}

Node *parse_product(Parser *parser)
{
    Node *product = parser_open(parser, NODE_PRODUCT);
    product->is_negated = parse_signs(parser);
    if (parser_at(parser, TOKEN_ELLIPSIS) && parser->previous.kind == TOKEN_PLUS)
        return parser_close(parser, parser_add(parser, product, parser_take(parser, NODE_DOTS)));
    Node marks = {0};
    do {
        Node *factor = parse_factor(parser);
        if (!parser_add(parser, product, factor))
            return NULL;
        if (factor->kind == NODE_NAME && factor->next && !factor->next->next &&
            factor->next->kind == NODE_NAME && !marks.is_divisor)
            factor->next->symbol->is_coefficient = true;
        factor->is_divisor = marks.is_divisor;
        factor->is_juxtaposed = marks.is_juxtaposed;
        factor->has_gap = marks.has_gap;
    } while (find_factor(parser, product, &marks));
    return parser->findings->error ? NULL : parser_close(parser, product);
}

/* Past "+ 12.5 x7", if that is what stands at p, x7 is known, and another sign follows. Else NULL.
 */
static const char *skim_summand(Parser *parser, const char *p)
{
    const int most_digits = 40;
    const char *number = p + 1 + (p[1] == ' ');
    for (p = number; g_ascii_isdigit(*p) || (*p == '.' && g_ascii_isdigit(p[1]));)
        p++;
    if (p - number > most_digits || g_ascii_tolower(*p) == 'e')
        return NULL;
    const char *name = p + (*p == ' ' || *p == '*');
    for (p = name; g_ascii_isalnum(*p) || *p == '_';)
        p++;
    g_string_append_len(g_string_truncate(parser->name, 0), name, p - name);
    while (g_ascii_isspace(*p))
        p++;
    const bool is_plain = g_ascii_isalpha(*name) && (*p == '+' || *p == '-');
    return is_plain && syntax_find(parser->syntax, parser->name->str) ? p : NULL;
}

static void skim_summands(Parser *parser)
{
    const char *start = lexer_spelling(&parser->lexer);
    const char *end = start;
    for (const char *next = start; next && (*next == '+' || *next == '-');
         next = skim_summand(parser, next))
        end = next;
    if (end != start)
        parser->lexer = lexer_start(parser->lexer.text, (int)(end - parser->lexer.text));
}

static bool at_next_summand(Parser *parser)
{
    if (parser_at(parser, TOKEN_NEWLINE) && !parser->context.in_matrix &&
        parser_sees_wrapped_sum(parser)) {
        parser_skip_newlines(parser);
        return true;
    }
    return parser_at(parser, TOKEN_PLUS)
               ? !parser_at_next_entry(parser)
               : parser_at(parser, TOKEN_MINUS) && !parser_at_next_entry(parser) &&
                     parser_find_remark(parser) == NONE && !parser_at_next_row(parser);
}

Node *parse_expression(Parser *parser)
{
    Node *first = parse_product(parser);
    if (!first || !at_next_summand(parser))
        return first;
    Node *terms = parser_wrap(parser, NODE_TERMS, first);
    do {
        if (parser->skims && parser->context.depth == 0 && terms->first->next)
            skim_summands(parser);
        terms = parser_add(parser, terms, parse_product(parser));
    } while (terms && at_next_summand(parser));
    return parser_close(parser, terms);
}

Node *parse_script(Parser *parser)
{
    const Token token = parser_token(parser);
    const Context outer = parser->context;
    if (token_opens(token)) {
        Node *script = parser_enter(parser, (Context){0}) ? parse_expression(parser) : NULL;
        return script && parser_leave(parser, token, outer) ? script : NULL;
    }
    Node *script = parser_open(parser, NODE_PRODUCT);
    script->is_negated = parser_accept(parser, TOKEN_MINUS);
    const char *spelling = lexer_spelling(&parser->lexer);
    if (parser_at(parser, TOKEN_NUMBER)) {
        if (parser->context.commas_separate)
            lexer_cut_at_comma(&parser->lexer);
        return parser_close(parser, parser_add(parser, script, parser_take(parser, NODE_NUMBER)));
    }
    if (!parser_at(parser, TOKEN_NAME))
        return parser_fail_missing(parser, _("A number or a variable is missing here."));
    if (*spelling != '\\' && !parser_is_variable(parser, &parser->lexer))
        lexer_cut_after_letter(&parser->lexer);
    return parser_close(parser, parser_add(parser, script, parser_take_name(parser)));
}
