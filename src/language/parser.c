#include "language/parser.h"

#include "language/names.h"

#include <glib/gi18n.h>
#include <string.h>

void parser_init(Parser *parser, const char *text, int position)
{
    *parser = (Parser){
        .lexer = lexer_start(text, position),
        .previous_end = position,
        .notices = diagnostic_list_new(),
        .problem = problem_new(),
        .constraints = constraint_list_new(),
        .variables = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .folded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .name = g_string_new(NULL),
        .exponents = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
        .uses = g_array_new(FALSE, TRUE, sizeof(int)),
        .last_list = g_array_new(FALSE, FALSE, sizeof(int)),
    };
}

void parser_clear(Parser *parser)
{
    g_clear_pointer(&parser->error, diagnostic_free);
    g_clear_pointer(&parser->problem, problem_unref);
    g_ptr_array_unref(parser->notices);
    g_ptr_array_unref(parser->constraints);
    g_hash_table_unref(parser->variables);
    g_hash_table_unref(parser->folded);
    g_string_free(parser->name, TRUE);
    g_array_unref(parser->last_list);
    g_hash_table_unref(parser->exponents);
    g_array_unref(parser->uses);
}

void parser_advance(Parser *parser)
{
    parser->previous_end = parser_token(parser).span.end;
    lexer_advance(&parser->lexer);
}

bool parser_accept(Parser *parser, TokenKind kind)
{
    if (!parser_at(parser, kind))
        return false;
    parser_advance(parser);
    return true;
}

void parser_skip_newlines(Parser *parser)
{
    while (parser_at(parser, TOKEN_NEWLINE))
        parser_advance(parser);
}

static const struct {
    const char *word;
    const char *second_word;
    Keyword keyword;
} keywords[] = {
    {"subject", "to", KEYWORD_SUBJECT_TO},
    {"such", "that", KEYWORD_SUBJECT_TO},
    {"st", NULL, KEYWORD_SUBJECT_TO},
    {"and", NULL, KEYWORD_AND},
    {"either", NULL, KEYWORD_EITHER},
    {"or", NULL, KEYWORD_OR},
    {"max", NULL, KEYWORD_MAXIMIZE},
    {"maximize", NULL, KEYWORD_MAXIMIZE},
    {"maximise", NULL, KEYWORD_MAXIMIZE},
    {"min", NULL, KEYWORD_MINIMIZE},
    {"minimize", NULL, KEYWORD_MINIMIZE},
    {"minimise", NULL, KEYWORD_MINIMIZE},
    {"where", NULL, KEYWORD_WHERE},
    {"with", NULL, KEYWORD_WHERE},
    {"constraints", NULL, KEYWORD_WHERE},
    {"bounds", NULL, KEYWORD_BOUNDS},
    {"end", NULL, KEYWORD_END},
    {"free", NULL, KEYWORD_FREE},
    {"urs", NULL, KEYWORD_FREE},
    {"unrestricted", NULL, KEYWORD_FREE},
    {"int", NULL, KEYWORD_INTEGER},
    {"integer", NULL, KEYWORD_INTEGER},
    {"integers", NULL, KEYWORD_INTEGER},
    {"bin", NULL, KEYWORD_BINARY},
    {"binary", NULL, KEYWORD_BINARY},
};

Keyword lexer_keyword(const Lexer *lexer)
{
    const Token token = lexer->token;
    const char *word = lexer->text + token.span.start;
    if (token.kind != TOKEN_NAME || token.span.end - token.span.start < 2 ||
        g_ascii_isdigit(lexer->text[token.span.end - 1]))
        return KEYWORD_NONE;
    const char initial = g_ascii_tolower(word[*word == '\\']);
    const bool is_ascii = (guchar)initial < 0x80;
    for (size_t i = 0; i < G_N_ELEMENTS(keywords); i++) {
        if ((is_ascii && keywords[i].word[0] != initial) ||
            !token_is_word(lexer->text, token, keywords[i].word))
            continue;
        const char *second = keywords[i].second_word;
        if (!second || token_is_word(lexer->text, lexer_peek(lexer), second))
            return keywords[i].keyword;
    }
    return KEYWORD_NONE;
}

Keyword parser_keyword(Parser *parser)
{
    const Keyword keyword = lexer_keyword(&parser->lexer);
    if (keyword > KEYWORD_OR && parser_find_variable(parser, parser_token(parser)) != NONE)
        return KEYWORD_NONE;
    return keyword;
}

static bool accept_word(Parser *parser, const char *word)
{
    return token_is_word(parser->lexer.text, parser_token(parser), word) &&
           parser_accept(parser, TOKEN_NAME);
}

void parser_skip_keyword(Parser *parser)
{
    if (accept_word(parser, "subject") || accept_word(parser, "such")) {
        parser_advance(parser);
        accept_word(parser, "the");
        accept_word(parser, "constraints");
    } else if (accept_word(parser, "unrestricted")) {
        if (accept_word(parser, "in"))
            accept_word(parser, "sign");
    } else {
        parser_advance(parser);
    }
    parser_accept(parser, TOKEN_PERIOD);
    parser_accept(parser, TOKEN_COLON);
    parser->lexer.has_name = parser_at(parser, TOKEN_NAME);
}

bool parser_fail(Parser *parser, Span span, const char *format, ...)
{
    if (parser->error)
        return false;
    va_list arguments;
    va_start(arguments, format);
    parser->error = diagnostic_new(DIAGNOSTIC_ERROR, parser->lexer.text, span,
                                   g_strdup_vprintf(format, arguments));
    va_end(arguments);
    return false;
}

bool parser_fail_quoting(Parser *parser, Span span, const char *format)
{
    g_autofree char *excerpt = span_excerpt(parser->lexer.text, span);
    return parser_fail(parser, span, format, excerpt);
}

bool parser_fail_unexpected(Parser *parser)
{
    const Span span = parser_token(parser).span;
    switch (parser_token(parser).kind) {
    case TOKEN_POWER:
        return parser_fail(parser, span, _("A power is not linear."));
    case TOKEN_NOT_EQUAL:
        return parser_fail(parser, span,
                           _("A linear program cannot say “not equal”. Use <=, >= or =."));
    case TOKEN_CLOSE:
    case TOKEN_CLOSE_BRACE:
        return parser_fail_quoting(parser, span, _("This “%s” closes no bracket."));
    case TOKEN_UNKNOWN:
        return parser_fail_quoting(parser, span,
                                   _("“%s” has no meaning in a problem. A comment starts with #."));
    case TOKEN_END:
    case TOKEN_NEWLINE:
        return parser_fail(parser, (Span){parser->previous_end, parser->previous_end},
                           _("The line ends too early."));
    default:
        return parser_fail_quoting(parser, span, _("“%s” does not belong here."));
    }
}

void parser_notice(Parser *parser, DiagnosticKind kind, Span span, const char *message)
{
    for (guint i = 0; i < parser->notices->len; i++)
        if (((const Diagnostic *)parser->notices->pdata[i])->kind == kind)
            return;
    g_ptr_array_add(parser->notices,
                    diagnostic_new(kind, parser->lexer.text, span, g_strdup(message)));
}

static int look_up(GHashTable *table, const char *name)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(table, name)) - 1;
}

int parser_find_variable(Parser *parser, Token token)
{
    token_spell_name(parser->lexer.text, token, parser->name);
    lpp_drop_index_mark(parser->name);
    return look_up(parser->variables, parser->name->str);
}

static int add_variable(Parser *parser, const char *key, const char *name, Span span)
{
    const int index = problem_n_variables(parser->problem);
    if (index == LIMIT_VARIABLES) {
        parser_fail(parser, span,
                    _("This is one variable more than the limit of 20,000 variables."));
        return NONE;
    }
    g_autofree char *folded = g_utf8_casefold(key, -1);
    const int rival = look_up(parser->folded, folded);
    if (rival != NONE) {
        parser_fail(parser, span,
                    _("“%s” and “%s” differ only in letter case. Spell them alike if they are one "
                      "variable, or rename one of them."),
                    name, problem_variable(parser->problem, rival)->name);
        return NONE;
    }
    g_hash_table_insert(parser->folded, g_steal_pointer(&folded), GINT_TO_POINTER(index + 1));
    g_hash_table_insert(parser->variables, g_strdup(key), GINT_TO_POINTER(index + 1));
    problem_add_variable(parser->problem, name)->first_use = span;
    g_array_append_vals(parser->uses, &(int){1}, 1);
    return index;
}

int parser_use_variable(Parser *parser, Token token)
{
    const int index = parser_find_variable(parser, token);
    if (index != NONE) {
        g_array_index(parser->uses, int, index)++;
        return index;
    }
    /* x_1 goes by x1, but plant_1 keeps the spelling that it first had. */
    g_autofree char *key = g_strdup(parser->name->str);
    if (name_letter_length(key) == 0)
        token_spell_name(parser->lexer.text, token, parser->name);
    return add_variable(parser, key, parser->name->str, token.span);
}

void parser_know_variables(Parser *parser, const Problem *problem)
{
    for (int j = 0; j < problem_n_variables(problem); j++) {
        const Variable *variable = problem_variable(problem, j);
        g_string_assign(parser->name, variable->name);
        lpp_drop_index_mark(parser->name);
        add_variable(parser, parser->name->str, variable->name, variable->first_use);
    }
}

int parser_use_variable_named(Parser *parser, const char *name, Span span)
{
    const int index = look_up(parser->variables, name);
    return index != NONE ? index : add_variable(parser, name, name, span);
}
