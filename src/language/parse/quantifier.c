/* Indices, and what they run through.
 *
 *     quantifier = (for | ∀) item { separator item }
 *     item       = name { , name } [ (in | ∈ | =) set ] | expression relation expression … */
#include "language/parse/parser.h"

#include <string.h>

static guint32 letter_bit(gunichar letter)
{
    return letter >= 'a' && letter <= 'z' ? 1U << (letter - 'a') : 0;
}

void parser_note_subscripts(Parser *parser, const char *name, bool is_subscript)
{
    g_assert(name);
    const char *subscript = is_subscript ? name : strchr(name, '_');
    /* The letters of x_bread are no indices. */
    for (const char *p = subscript; p && *p; p += *p != '\0') {
        const size_t length = strspn(p, G_CSET_a_2_z);
        for (const char *end = p + length; p < end; p++)
            parser->statement.subscripts |= length <= strlen("ijk") ? letter_bit((guchar)*p) : 0;
    }

    /* The j of xj may be one, but not the x of Ax. */
    for (const char *p = name + 1; !subscript && strlen(name) <= strlen("aijxj") && *p; p++)
        parser->statement.subscripts |= strchr("ijklmnt", *p) ? letter_bit((guchar)*p) : 0;
}

static bool is_one_letter(const Lexer *lexer)
{
    return lexer->token.kind == TOKEN_NAME &&
           g_utf8_next_char(lexer_spelling(lexer)) == lexer->text + lexer->token.span.end;
}

bool parser_at_subscript_letter(const Parser *parser, const Lexer *lexer)
{
    return is_one_letter(lexer) && !g_unichar_isupper(g_utf8_get_char(lexer_spelling(lexer))) &&
           (parser->statement.subscripts & letter_bit(plain_letter(lexer_spelling(lexer))));
}

static bool binds(Token token)
{
    return token_is_equals(token) || token.kind == TOKEN_ELEMENT_OF ||
           token.phrase.keyword == KEYWORD_IN;
}

Lexer lexer_past_names(Lexer lexer)
{
    lexer_advance(&lexer);
    while (lexer.token.kind == TOKEN_COMMA && lexer_peek(&lexer).kind == TOKEN_NAME)
        lexer = lexer_next(lexer_next(lexer));
    return lexer;
}

/* 1 <= i <= n */
static bool at_bounds_of_index(const Lexer *lexer, Lexer *index)
{
    if (lexer->token.kind != TOKEN_NUMBER || lexer_peek(lexer).relation != RELATION_AT_MOST)
        return false;
    *index = lexer_next(lexer_next(*lexer));
    return index->token.kind == TOKEN_NAME &&
           lexer_past_names(*index).token.relation == RELATION_AT_MOST;
}

bool lexer_at_binding(Lexer lexer)
{
    Lexer index;
    return at_bounds_of_index(&lexer, &index) ||
           (lexer.token.kind == TOKEN_NAME && binds(lexer_past_names(lexer).token));
}

/* With no "for" before it, a binding is known by a letter that is a subscript and no variable. */
static bool at_binding_of_subscript(Parser *parser, Lexer lexer)
{
    Lexer index = lexer;
    if (lexer.token.kind == TOKEN_NUMBER && !at_bounds_of_index(&lexer, &index))
        return false;
    const Lexer value = lexer_next(lexer_next(lexer));
    if (!parser_at_subscript_letter(parser, &index) || !lexer_at_binding(lexer) ||
        (token_is_equals(lexer_peek(&lexer)) && value.token.kind == TOKEN_OPEN))
        return false;
    const Symbol *symbol = parser_find(parser, &index);
    Lexer after = lexer_next(value);
    if (after.token.kind == TOKEN_COMMA)
        lexer_advance(&after);
    /* In x_i <= 2^i, the index is a number too. */
    return !symbol || symbol->n_uses == 0 || symbol->is_index ||
           after.token.kind == TOKEN_ELLIPSIS ||
           (strchr("ijk", *lexer_spelling(&index)) && parser_statement_has(parser, &index));
}

static bool at_for(Parser *parser, const Lexer *lexer)
{
    if (lexer->token.kind == TOKEN_FOR_ALL)
        return true;
    if (parser_keyword_at(parser, lexer) != KEYWORD_FOR)
        return false;
    const TokenKind next = lexer_peek(lexer).kind;
    return next == TOKEN_NAME || next == TOKEN_NUMBER || next == TOKEN_FOR_ALL;
}

bool parser_at_quantifier(Parser *parser, Lexer lexer)
{
    if (lexer.token.kind == TOKEN_COMMA || lexer.token.kind == TOKEN_SEMICOLON)
        lexer_advance(&lexer);
    if (lexer.token.kind == TOKEN_OPEN)
        lexer_advance(&lexer);
    return at_for(parser, &lexer) ||
           (parser->statement.subscripts != 0 && at_binding_of_subscript(parser, lexer));
}

static Node *take_index(Parser *parser)
{
    Node *name = parser_take_name(parser);
    name->symbol->is_index = true;
    parser->syntax->has_indices = true;
    return name;
}

static Node *parse_names(Parser *parser, Node *binding)
{
    parser_add(parser, binding, take_index(parser));
    while (parser_accept(parser, TOKEN_COMMA))
        parser_add(parser, binding, take_index(parser));
    return binding;
}

/* 1 <= i <= n is kept as the interval from 1 to n, and its relations say whether it has its ends.
 */
static Node *parse_bounds_of_index(Parser *parser)
{
    Node *binding = parser_open(parser, NODE_BINDING);
    Node *interval = parser_wrap(parser, NODE_INTERVAL, parser_take(parser, NODE_NUMBER));
    parser_add(parser, interval, parser_take_relation(parser));
    parse_names(parser, binding);
    parser_add(parser, interval, parser_take_relation(parser));
    interval = parser_close(parser, parser_add(parser, interval, parse_expression(parser)));
    return parser_close(parser, parser_add(parser, binding, interval));
}

static Node *parse_binding(Parser *parser)
{
    if (parser_at(parser, TOKEN_NUMBER))
        return parse_bounds_of_index(parser);
    Node *binding = parse_names(parser, parser_open(parser, NODE_BINDING));
    if (!parser_accept(parser, TOKEN_RELATION))
        parser_skip(parser);
    return parser_close(parser, parser_add(parser, binding, parse_set(parser)));
}

static bool at_comparison(const Lexer *lexer)
{
    return lexer->token.kind == TOKEN_RELATION || lexer->token.kind == TOKEN_NOT_EQUAL;
}

static Node *parse_condition(Parser *parser)
{
    Node *condition = parser_wrap(parser, NODE_CONDITION, parse_expression(parser));
    if (condition && !at_comparison(&parser->lexer))
        return parser_fail(parser, parser_close(parser, condition)->span,
                           _("A condition compares indices, as in “if i != j”."));
    while (condition && at_comparison(&parser->lexer)) {
        parser_add(parser, condition, parser_take_relation(parser));
        condition = parser_add(parser, condition, parse_expression(parser));
    }
    return parser_close(parser, condition);
}

static bool is_bound(const Node *quantifier, const Symbol *symbol)
{
    for (const Node *item = quantifier->first; item; item = item->next)
        for (const Node *name = item->first; item->kind == NODE_BINDING && name; name = name->next)
            if (name->kind == NODE_NAME && name->symbol == symbol)
                return true;
    return false;
}

typedef enum {
    ITEM_NONE,
    ITEM_BINDING,
    ITEM_INDEX, /* the i of "for all i", whose set is left to be found */
    ITEM_CONDITION,
} Item;

/* Unless it is sure to belong to the quantifier, the item has to show that it does. */
static Item item_at(Parser *parser, const Node *quantifier, Lexer lexer, bool is_sure)
{
    const Symbol *symbol = parser_find(parser, &lexer);
    const Lexer next = lexer_next(lexer);
    const bool is_index = symbol && symbol->is_index && symbol->n_uses == 0;
    if (symbol && is_bound(quantifier, symbol))
        return is_sure || at_comparison(&next) ? ITEM_CONDITION : ITEM_NONE;
    if (lexer_at_binding(lexer))
        return is_sure || at_binding_of_subscript(parser, lexer) ||
                       (is_one_letter(&lexer) && !parser_is_variable(parser, &lexer) &&
                        !token_is_equals(next.token))
                   ? ITEM_BINDING
                   : ITEM_NONE;
    if (is_index && at_comparison(&next))
        return ITEM_CONDITION;
    if (lexer.token.kind != TOKEN_NAME || lexer.token.phrase.is_reserved)
        return ITEM_NONE;
    if (at_comparison(&next))
        return is_sure ? ITEM_CONDITION : ITEM_NONE;
    return is_sure || (is_one_letter(&lexer) && !parser_is_variable(parser, &lexer) &&
                       (next.token.kind <= TOKEN_COLON || next.token.kind == TOKEN_CLOSE))
               ? ITEM_INDEX
               : ITEM_NONE;
}

/* Steps over the separator, if an item follows it. */
static Item find_item(Parser *parser, const Node *quantifier, bool is_enclosed, Item last)
{
    const Token token = parser_token(parser);
    const Keyword keyword = token.phrase.keyword;
    if (keyword == KEYWORD_IF ||
        (is_enclosed && (token.kind == TOKEN_COLON || token.kind == TOKEN_BAR)) ||
        (keyword == KEYWORD_AND && last == ITEM_CONDITION && is_enclosed)) {
        parser_skip(parser);
        return ITEM_CONDITION;
    }
    Lexer ahead = parser->lexer;
    if (token.kind == TOKEN_COMMA || token.kind == TOKEN_SEMICOLON || token.kind == TOKEN_COLON ||
        (token.kind == TOKEN_NEWLINE && is_enclosed) || keyword == KEYWORD_AND ||
        keyword == KEYWORD_WHERE || keyword == KEYWORD_SUBJECT_TO)
        lexer_advance(&ahead);
    const bool has_for = at_for(parser, &ahead);
    if (has_for)
        lexer_advance(&ahead);
    const bool is_more_words = last == ITEM_INDEX && ahead.token.span.start == token.span.start &&
                               !keyword_is_declaration(keyword);
    const Item item = item_at(parser, quantifier, ahead, is_enclosed || has_for || is_more_words);
    while (item != ITEM_NONE && parser_token(parser).span.start < ahead.token.span.start)
        parser_skip(parser);
    return item;
}

static Node *parse_items(Parser *parser, bool is_enclosed)
{
    const Context outer = parser->context;
    Node *quantifier = parser_open(parser, NODE_QUANTIFIER);
    while (at_for(parser, &parser->lexer))
        parser_skip(parser);
    parser->context = IN_INDICES;
    parser->context.depth = outer.depth + 1;
    Item item = item_at(parser, quantifier, parser->lexer, true);
    if (item == ITEM_NONE || item == ITEM_CONDITION)
        return parser_fail(parser, parser_token(parser).span,
                           _("An index and its values belong here, as in “i in 1..4”."));
    for (int count = 0; quantifier && item != ITEM_NONE; count++) {
        if (count == LIMIT_BRACKETS)
            return parser_fail_unexpected(parser);
        Node *child =
            item == ITEM_BINDING ? parse_binding(parser)
            : item == ITEM_CONDITION
                ? parse_condition(parser)
                : parser_close(parser, parser_wrap(parser, NODE_BINDING, take_index(parser)));
        quantifier = parser_add(parser, quantifier, child);
        item = quantifier ? find_item(parser, quantifier, is_enclosed, item) : ITEM_NONE;
    }
    parser->context = outer;
    return parser_close(parser, quantifier);
}

static Node *parse_enclosed_items(Parser *parser)
{
    const Token open = parser_token(parser);
    const Context outer = parser->context;
    Node *quantifier = parser_enter(parser, outer) ? parse_items(parser, true) : NULL;
    if (!quantifier || !parser_leave(parser, open, outer))
        return NULL;
    quantifier->span = (Span){open.span.start, parser->previous.span.end};
    return quantifier;
}

Node *parse_quantifier(Parser *parser)
{
    if (!parser_accept(parser, TOKEN_COMMA))
        parser_accept(parser, TOKEN_SEMICOLON);
    return parser_at(parser, TOKEN_OPEN) ? parse_enclosed_items(parser)
                                         : parse_items(parser, false);
}

/* \sum_{j=1}^{4} has the set from 1 to 4. */
static Node *parse_upper_limit(Parser *parser, Node *quantifier)
{
    const Span caret = parser_token(parser).span;
    Node *set = (Node *)node_find(quantifier->first, NODE_SET);
    if (!set || set->first->next)
        return parser_fail(parser, caret, _("Write the limits of a sum as in \\sum_{j=1}^{4}."));
    parser_close(parser, set);
    parser_add(parser, set, parser_take(parser, NODE_DOTS));
    return parser_close(parser, parser_add(parser, set, parse_script(parser))) ? quantifier : NULL;
}

/* Copied from a PDF, Σᵢ vᵢxᵢ is Σi vixi. Returns where such indices end, or NONE. */
static int find_end_of_plain_indices(Parser *parser)
{
    const Token token = parser_token(parser);
    const char *start = lexer_spelling(&parser->lexer);
    if (parser->previous.kind != TOKEN_SUM || token.kind != TOKEN_NAME ||
        parser->lexer.text[parser->previous.span.start] == '\\' ||
        parser_is_variable(parser, &parser->lexer))
        return NONE;
    const char *end = start;
    while (g_unichar_type(g_utf8_get_char(end)) == G_UNICODE_MODIFIER_LETTER)
        end = g_utf8_next_char(end);
    if (end > start)
        return (int)(end - parser->lexer.text);
    Lexer last = parser->lexer;
    while (lexer_peek(&last).kind == TOKEN_COMMA &&
           strchr(USUAL_INDICES, last.text[last.token.span.end + 1]) &&
           token_length(last.token) == 1)
        last = lexer_next(lexer_next(last));
    const Lexer term = lexer_next(last);
    const int length = last.token.span.end - token.span.start;
    const bool are_indices =
        (int)strspn(start, USUAL_INDICES ",") >= length ||
        (length == 1 && term.token.kind == TOKEN_NAME &&
         memchr(lexer_spelling(&term) + 1, *start, (size_t)token_length(term.token) - 1));
    const bool has_term =
        term.token.kind == TOKEN_NUMBER || term.token.kind == TOKEN_SUM ||
        term.token.kind == TOKEN_BAR || token_opens(term.token) ||
        (term.token.kind == TOKEN_NAME && term.token.phrase.keyword == KEYWORD_NONE);
    return are_indices && has_term && length <= (int)strlen("i,j,k") ? last.token.span.end : NONE;
}

/* Each letter up to the end is an index, whose set is left to be found. */
static Node *parse_letters(Parser *parser, int end)
{
    Node *quantifier = parser_open(parser, NODE_QUANTIFIER);
    while (parser_at(parser, TOKEN_NAME) && parser_token(parser).span.start < end) {
        lexer_cut_after_letter(&parser->lexer);
        parser_add(parser, quantifier,
                   parser_close(parser, parser_wrap(parser, NODE_BINDING, take_index(parser))));
        if (parser_token(parser).span.start < end)
            parser_accept(parser, TOKEN_COMMA);
    }
    return parser_close(parser, quantifier);
}

Node *parse_limits(Parser *parser, Node *function)
{
    const bool is_lowered = parser_accept(parser, TOKEN_SUBSCRIPT);
    const Token token = parser_token(parser);
    const bool is_binding = lexer_at_binding(parser->lexer);
    const int end_of_letters = is_binding ? NONE
                               : is_lowered && token.kind == TOKEN_NAME
                                   ? token.span.start + 1
                                   : find_end_of_plain_indices(parser);
    Node *quantifier = NULL;
    if (token_opens(token) && (is_lowered || lexer_at_binding(lexer_next(parser->lexer)))) {
        quantifier = parse_enclosed_items(parser);
    } else if (end_of_letters != NONE) {
        quantifier = parse_letters(parser, end_of_letters);
        if (!is_lowered && token.gap != GAP_NONE)
            findings_notice(parser->findings, NOTICE_SUBSCRIPT, quantifier->span,
                            _("“%s” is read as the index of the sum, and not as a factor."));
    } else if (is_lowered || (is_one_letter(&parser->lexer) && token.gap == GAP_NONE &&
                              is_binding && !parser_is_variable(parser, &parser->lexer))) {
        Node *binding = is_binding ? parse_binding(parser) : parser_fail_unexpected(parser);
        quantifier = parser_close(parser, parser_wrap(parser, NODE_QUANTIFIER, binding));
    } else {
        return function;
    }
    if (quantifier && parser_at(parser, TOKEN_POWER))
        quantifier = parse_upper_limit(parser, quantifier);
    return parser_add(parser, function, quantifier);
}
