/* Sign restrictions for many variables at once, in the words that books use for them. */
#include "language/parser.h"

#include <string.h>

static bool accept_word(Lexer *lexer, const char *word)
{
    if (!token_is_word(lexer->text, lexer->token, word))
        return false;
    lexer_advance(lexer);
    return true;
}

/* x_i, xj, or the vector x, where there are variables x1, x2, … but none of this name. */
static bool gather_indexed(Parser *parser, Lexer *lexer, GArray *members, char *index)
{
    if (lexer->token.kind != TOKEN_NAME || parser_find_variable(parser, lexer->token) != NONE)
        return false;
    const char *name = parser->name->str;
    const size_t stem = (size_t)(g_utf8_next_char(name) - name);
    const char *subscript = name + stem + (name[stem] == '_');
    if (strspn(subscript, "ijk_") != strlen(subscript))
        return false;
    *index = *subscript;
    for (int j = 0; j < problem_n_variables(parser->problem); j++) {
        const char *member = problem_variable(parser->problem, j)->name;
        if (strncmp(member, name, stem) == 0 && g_ascii_isdigit(member[stem]))
            g_array_append_val(members, j);
    }
    if (members->len < 2)
        return false;
    lexer_advance(lexer);
    return true;
}

static bool gather_all(const Parser *parser, Lexer *lexer, GArray *members)
{
    if (!accept_word(lexer, "all") ||
        !(accept_word(lexer, "variables") || accept_word(lexer, "vars")))
        return false;
    for (int j = 0; j < problem_n_variables(parser->problem); j++)
        g_array_append_val(members, j);
    return true;
}

static bool gather_known(Parser *parser, Lexer *lexer, GArray *members)
{
    while (lexer->token.kind == TOKEN_NAME) {
        const int variable = parser_find_variable(parser, lexer->token);
        if (variable == NONE)
            break;
        g_array_append_val(members, variable);
        lexer_advance(lexer);
        if (lexer->token.kind == TOKEN_COMMA)
            lexer_advance(lexer);
        accept_word(lexer, "and");
    }
    return members->len > 0;
}

/* Leaves the lexer on the last token of "are non-negative", or, if allowed, of ">= 0". */
static bool at_non_negative(Lexer *lexer, bool allows_relation)
{
    if (!accept_word(lexer, "are"))
        accept_word(lexer, "is");
    if (allows_relation && lexer->token.kind == TOKEN_RELATION &&
        lexer->token.relation == RELATION_AT_LEAST) {
        lexer_advance(lexer);
        const Span span = lexer->token.span;
        return span.end == span.start + 1 && lexer->text[span.start] == '0';
    }
    if (!accept_word(lexer, "non"))
        return token_is_word(lexer->text, lexer->token, "nonnegative");
    if (lexer->token.kind == TOKEN_MINUS)
        lexer_advance(lexer);
    return token_is_word(lexer->text, lexer->token, "negative");
}

/* Whether "for all i", "∀ i", ", i = 1, 2" or "(i = 1, …, n)" follows. */
static bool at_quantifier(Lexer lexer, char index)
{
    if (lexer.token.kind == TOKEN_COMMA || lexer.token.kind == TOKEN_OPEN)
        lexer_advance(&lexer);
    return lexer.token.kind == TOKEN_FOR_ALL || token_is_word(lexer.text, lexer.token, "for") ||
           (index != '\0' && token_is_word(lexer.text, lexer.token, (const char[]){index, '\0'}));
}

bool parse_family_of_signs(Parser *parser)
{
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(int));
    const int start = parser_token(parser).span.start;
    Lexer ahead = parser->lexer;
    char index = '\0';
    const bool is_family =
        gather_indexed(parser, &ahead, members, &index) || gather_all(parser, &ahead, members);
    if (!(is_family || (members->len == 0 && gather_known(parser, &ahead, members))) ||
        !at_non_negative(&ahead, is_family))
        return false;
    Lexer after = ahead;
    lexer_advance(&after);
    const bool is_quantified = at_quantifier(after, index);
    if (!is_quantified && after.token.kind > TOKEN_PERIOD && after.token.kind != TOKEN_OPEN &&
        lexer_keyword(&after) != KEYWORD_AND)
        return false;

    parser->lexer = ahead;
    do
        parser_advance(parser);
    while (is_quantified && parser_token(parser).kind > TOKEN_NEWLINE &&
           !parser_at(parser, TOKEN_SEMICOLON));
    parser->past_relation = true;
    g_array_set_size(parser->last_list, 0);
    for (guint k = 0; k < members->len; k++) {
        const int variable = g_array_index(members, int, k);
        Constraint *sign = constraint_new_sign(variable);
        sign->source = (Source){.statement = {start, parser->previous_end}, .is_shared = true};
        g_ptr_array_add(parser->constraints, sign);
        g_array_append_val(parser->last_list, variable);
        g_array_index(parser->uses, int, variable)++;
    }
    return true;
}
