/* Brackets, and the vectors and matrices that they may hold. What parts the entries differs from
 * book to book, so each bracket is surveyed before it is read. */
#include "language/parse/parser.h"

/* What stands directly inside a bracket. */
typedef struct {
    int n_names;
    int n_commas;
    int n_commas_in_numbers;
    bool has_spaced_comma;
    bool has_semicolon;
    bool has_cells;      /* & or \quad between two entries */
    bool has_lines;      /* a line's end between two entries */
    bool has_neighbours; /* two entries with only a blank between them */
    bool has_close_sign; /* a sign with a blank before it and none after: 3 -1 */
    bool has_operators;
} Survey;

static bool ends_entry(Token token)
{
    return token.kind == TOKEN_NUMBER || token.kind == TOKEN_NAME || token_closes(token);
}

static bool starts_entry(Token token)
{
    return token.kind == TOKEN_NUMBER || token.kind == TOKEN_NAME || token.kind == TOKEN_OPEN ||
           token.kind == TOKEN_FRAC;
}

static void survey_pair(Survey *survey, const Lexer *lexer, Token before, bool is_square)
{
    const Token token = lexer->token;
    const bool is_close_sign = token_is_sign(token) && lexer_peek(lexer).gap == GAP_NONE;
    if (!ends_entry(before) || token.gap == GAP_NONE)
        return;
    if (token.gap == GAP_CELL &&
        (starts_entry(token) || (token_is_sign(token) && (is_close_sign || survey->n_names == 0))))
        survey->has_cells = true;
    survey->has_close_sign |= is_close_sign && token.kind == TOKEN_MINUS;
    survey->has_neighbours |=
        token.kind == TOKEN_NUMBER || (token.kind == TOKEN_FRAC && survey->n_names == 0) ||
        (is_square && token.kind == TOKEN_NAME && before.kind == TOKEN_NAME) ||
        (is_square && *lexer_spelling(lexer) == '[' && survey->n_names == 0);
}

/* Its beginning is enough to go by. */
static Survey survey_bracket(Lexer lexer)
{
    enum {
        MOST_TOKENS = 200
    };
    const bool is_square = *lexer_spelling(&lexer) == '[';
    Survey survey = {0};
    Token before = lexer.token;
    bool is_new_line = false;
    lexer_advance(&lexer);
    for (int count = 0, depth = 0;
         count < MOST_TOKENS && lexer.token.kind != TOKEN_END &&
         (depth > 0 || lexer.token.kind < TOKEN_CLOSE || lexer.token.kind == TOKEN_OPEN_BRACE ||
          lexer.token.kind == TOKEN_ELLIPSIS);
         count++, lexer_advance(&lexer)) {
        const Token token = lexer.token;
        if (depth == 0 && token.kind != TOKEN_NEWLINE) {
            survey_pair(&survey, &lexer, before, is_square);
            survey.has_lines |=
                is_new_line && ends_entry(before) &&
                (starts_entry(token) || (token.kind == TOKEN_MINUS && survey.n_names == 0));
            survey.n_commas += token.kind == TOKEN_COMMA;
            survey.has_spaced_comma |=
                before.kind == TOKEN_COMMA && (token.gap != GAP_NONE || is_new_line);
            survey.has_semicolon |= token.kind == TOKEN_SEMICOLON;
            survey.has_operators |= token_is_sign(token) || token.kind == TOKEN_TIMES;
            for (int k = token.span.start; lexer_find_comma(&lexer) && k < token.span.end; k++)
                survey.n_commas_in_numbers += lexer.text[k] == ',' || lexer.text[k] == '.';
        }
        survey.n_names += token.kind == TOKEN_NAME;
        depth += token_opens(token) - token_closes(token);
        is_new_line = token.kind == TOKEN_NEWLINE;
        before = is_new_line ? before : token;
    }
    return survey;
}

/* Commas between digits are decimal where something else parts the entries. */
static Context choose_separators(Parser *parser, const Survey *survey)
{
    const bool is_round = *lexer_spelling(&parser->lexer) == '(';
    const bool has_decimals = survey->has_spaced_comma || survey->has_cells ||
                              survey->has_neighbours || (is_round && survey->has_semicolon);
    if (has_decimals && survey->n_commas_in_numbers > 0)
        findings_notice(parser->findings, NOTICE_DECIMAL_COMMA,
                        (Span){parser_token(parser).span.start, parser_token(parser).span.end},
                        _("In this bracket, a comma between digits is read as a decimal comma. "
                          "Between two entries, put a blank after it."));
    const bool by_blanks = survey->n_commas == 0 && !survey->has_cells;
    return (Context){
        .commas_separate = !has_decimals,
        .blanks_separate = by_blanks && (survey->n_names == 0 || survey->has_neighbours),
        .signs_separate = by_blanks && survey->n_names == 0 &&
                          (survey->has_neighbours || survey->has_semicolon || survey->has_lines),
        .in_matrix = true};
}

bool parser_at_next_entry(Parser *parser)
{
    const Context *context = &parser->context;
    const Token token = parser_token(parser);
    if (!context->in_matrix || token.gap == GAP_NONE)
        return false;
    if (token.gap == GAP_CELL || !context->blanks_separate)
        return token.gap == GAP_CELL;
    if (!token_is_sign(token) || lexer_peek(&parser->lexer).gap == GAP_NONE)
        return true;
    if (!context->signs_separate || token.kind == TOKEN_PLUS)
        return false;
    findings_notice(
        parser->findings, NOTICE_SIGNED_ENTRY, token.span,
        _("This minus is read as the sign of the next entry. To subtract, leave out the "
          "blanks round it."));
    return true;
}

static Node *parse_entry(Parser *parser)
{
    return parser_at(parser, TOKEN_ELLIPSIS) ? parser_take(parser, NODE_DOTS)
                                             : parse_expression(parser);
}

/* A comma at a line's end carries the row on. */
static Node *parse_entries(Parser *parser, Node *row)
{
    while (parser_add(parser, row, parse_entry(parser))) {
        const bool has_comma = parser_accept(parser, TOKEN_COMMA);
        if (has_comma)
            parser_skip_newlines(parser);
        const Token token = parser_token(parser);
        const bool is_entry = starts_entry(token) || token_is_sign(token) ||
                              token.kind == TOKEN_ELLIPSIS || token.kind == TOKEN_BAR;
        if (token_closes(token) || (!has_comma && !is_entry))
            return row;
    }
    return NULL;
}

/* A statement here means that the bracket was never closed. */
static bool at_row_of_matrix(Parser *parser)
{
    Lexer ahead = parser->lexer;
    while (ahead.token.kind > TOKEN_NEWLINE && ahead.token.kind != TOKEN_SEMICOLON &&
           ahead.token.kind != TOKEN_RELATION && !token_closes(ahead.token))
        ahead = lexer_past_item(ahead);
    const Token first = parser_token(parser);
    return ahead.token.kind != TOKEN_RELATION && first.kind != TOKEN_END && !token_closes(first) &&
           !first.phrase.is_reserved && !keyword_is_sense(parser_keyword(parser));
}

static Node *parse_matrix(Parser *parser, Context context)
{
    const Token open = parser_token(parser);
    const Context outer = parser->context;
    Node *matrix = parser_open(parser, NODE_MATRIX);
    if (!parser_enter(parser, context))
        return NULL;
    parser_skip_newlines(parser);
    do {
        Node *row = parse_entries(parser, parser_open(parser, NODE_LIST));
        if (!parser_add(parser, matrix, parser_close(parser, row)))
            return NULL;
        if (!parser_accept(parser, TOKEN_SEMICOLON) && !parser_at(parser, TOKEN_NEWLINE))
            break;
        parser_skip_newlines(parser);
    } while (at_row_of_matrix(parser));
    return parser_leave(parser, open, outer) ? parser_close(parser, matrix) : NULL;
}

static Node *parse_sum_in_brackets(Parser *parser)
{
    Node *bracket = parser_open(parser, NODE_BRACKET);
    return parser_close(parser, parser_add(parser, bracket, parse_script(parser)));
}

/* The bracket is read twice, and the expansion chooses. */
static Node *parse_both_ways(Parser *parser, Context context)
{
    const Lexer start = parser->lexer;
    const bool had_decimal_commas = parser->syntax->has_decimal_commas;
    Node *either = parser_wrap(parser, NODE_EITHER, parse_matrix(parser, context));
    if (!either)
        return NULL;
    parser->lexer = start;
    either = parser_add(parser, either, parse_sum_in_brackets(parser));
    parser->syntax->has_decimal_commas = had_decimal_commas;
    return parser_close(parser, either);
}

Node *parse_bracket(Parser *parser)
{
    const Survey survey = survey_bracket(parser->lexer);
    const bool is_flat = lexer_peek(&parser->lexer).kind != TOKEN_OPEN;
    const bool is_list =
        lexer_at_environment(&parser->lexer) || survey.n_commas > 0 || survey.has_semicolon ||
        survey.has_cells || survey.has_lines ||
        (survey.n_names == 0 && survey.n_commas_in_numbers > 1 && !survey.has_operators) ||
        (survey.n_names == 0 && survey.has_neighbours) ||
        (survey.has_neighbours && !survey.has_operators);
    const bool may_be_list =
        survey.n_names == 0 && is_flat && (survey.n_commas_in_numbers > 0 || survey.has_close_sign);
    if (is_list) {
        parser->syntax->has_matrices = true;
        return parse_matrix(parser, choose_separators(parser, &survey));
    }
    if (!may_be_list || parser->is_reading_twice)
        return parse_sum_in_brackets(parser);
    parser->is_reading_twice = true;
    Node *either = parse_both_ways(parser, choose_separators(parser, &survey));
    parser->is_reading_twice = false;
    return either;
}

/* Also sum(x[i] for i in 1..3), where the quantifier comes last. */
Node *parse_arguments(Parser *parser, Node *function)
{
    const Token open = parser_token(parser);
    const Context outer = parser->context;
    if (!token_opens(open))
        return parser_fail_missing(parser, _("A number or a variable is missing here."));
    const Survey survey = survey_bracket(parser->lexer);
    const bool has_one = function->keyword == KEYWORD_ABS || function->keyword == KEYWORD_SUM;
    const bool by_commas = !has_one && choose_separators(parser, &survey).commas_separate;
    if (!parser_enter(parser, (Context){.commas_separate = by_commas}))
        return NULL;
    do
        function = parser_add(parser, function, parse_entry(parser));
    while (function && !has_one &&
           (parser_accept(parser, TOKEN_COMMA) || parser_accept(parser, TOKEN_SEMICOLON)));
    if (function && parser_at_quantifier(parser, parser->lexer))
        function = parser_add(parser, function, parse_quantifier(parser));
    return function && parser_leave(parser, open, outer) ? function : NULL;
}

/* Moves to the line's end, and returns how many numbers the line has; or 0 if it has anything else,
 * or brackets that are not just round it. */
static int count_numbers(Lexer *lexer, bool *is_bracketed)
{
    int count = 0;
    *is_bracketed = lexer->token.kind == TOKEN_OPEN;
    if (*is_bracketed)
        lexer_advance(lexer);
    for (TokenKind before = TOKEN_END;
         lexer->token.kind == TOKEN_NUMBER || lexer->token.kind == TOKEN_MINUS ||
         lexer->token.kind == TOKEN_DIVIDE;
         lexer_advance(lexer)) {
        count += lexer->token.kind == TOKEN_NUMBER && before != TOKEN_DIVIDE;
        before = lexer->token.kind;
    }
    if (*is_bracketed && lexer->token.kind != TOKEN_CLOSE)
        return 0;
    if (*is_bracketed)
        lexer_advance(lexer);
    return lexer->token.kind <= TOKEN_NEWLINE ? count : 0;
}

bool lexer_at_table(Lexer lexer)
{
    bool is_bracketed = false;
    const bool starts_below = lexer.token.kind == TOKEN_NEWLINE;
    lexer = lexer_past_newlines(lexer);
    const int first = count_numbers(&lexer, &is_bracketed);
    lexer_advance(&lexer);
    const bool may_continue_sum = lexer.token.kind == TOKEN_MINUS;
    return first > 0 && count_numbers(&lexer, &is_bracketed) > 0 &&
           (first > 1 || starts_below || !may_continue_sum);
}

Node *parse_table(Parser *parser)
{
    const Context outer = parser->context;
    parser->syntax->has_matrices = true;
    parser_skip_newlines(parser);
    Node *matrix = parser_open(parser, NODE_MATRIX);
    parser->context = (Context){outer.depth + 1, .blanks_separate = true, .signs_separate = true,
                                .in_matrix = true};
    for (bool is_bracketed = false; matrix;) {
        Lexer line = matrix->first ? lexer_next(parser->lexer) : parser->lexer;
        if (count_numbers(&line, &is_bracketed) == 0)
            break;
        parser_skip_newlines(parser);
        parser_accept(parser, TOKEN_OPEN);
        Node *row = parse_entries(parser, parser_open(parser, NODE_LIST));
        matrix = parser_add(parser, matrix, parser_close(parser, row));
        parser_accept(parser, TOKEN_CLOSE);
    }
    parser->context = outer;
    return parser_close(parser, matrix);
}
