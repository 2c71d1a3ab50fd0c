#include "language/keywords.h"

#include <string.h>

/* In the order English, Spanish, Portuguese, French, German, Italian, Chinese. A blank may also be
 * a hyphen, or be left out. Where two languages share a phrase, it stands under the first. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long list of phrases takes two lines
static const char *const phrases[N_KEYWORDS][N_WORDINGS] = {
    [KEYWORD_MAXIMIZE] = {"max|maximize|maximise", "maximizar|maximice", NULL,
                          "maximiser|maximisez", "maximiere|maximieren", "massimizzare|massimizza",
                          "最大化|极大化|極大化"},
    [KEYWORD_MINIMIZE] = {"min|minimize|minimise", "minimizar|minimice", NULL,
                          "minimiser|minimisez", "minimiere|minimieren", "minimizzare|minimizza",
                          "最小化|极小化|極小化"},
    [KEYWORD_SUBJECT_TO] =
        {"subject to|subject to constraints|subject to the constraints|subjected to|such that|"
         "so that|sub. to|under the constraints|st|s.t",
         "sujeto a|sujeta a|sujeto a las restricciones|sujeta a las restricciones|con las "
         "restricciones|tal que|s.a|sa",
         "sujeito a|sujeita a|sujeito às restrições",
         "sous contraintes|sous les contraintes|sous la contrainte|sujet à|tel que|tels que|s.c|"
         "s.l.c|s/c|t.q|sc",
         "unter den nebenbedingungen|unter der nebenbedingung|unter den restriktionen|"
         "unter den bedingungen|so dass|u.d.n|u.d.nb|u.b.v|s.d|udn|nb",
         "soggetto a|soggetta a|soggetto ai vincoli|con i vincoli|con vincoli|sotto i vincoli|"
         "tale che|t.c|c.v|s.v",
         "约束于|受约束于|受限于|满足|使得|受限於|滿足"},
    [KEYWORD_WHERE] = {"where|with|constraints", "donde|con|restricciones", "onde|com|restrições",
                       "avec|sous|contraintes", "wobei|mit|nebenbedingungen|restriktionen",
                       "dove|vincoli", "其中|约束条件|約束條件|限制条件|限制條件"},
    [KEYWORD_BOUNDS] = {"bounds", "cotas", NULL, "bornes", "schranken"},
    [KEYWORD_END] = {"end", "fin", "fim", NULL, "ende", "fine"},
    [KEYWORD_AND] = {"and", NULL, NULL, "et", "und", "ed", "且|并且|並且|和"},
    [KEYWORD_AND_LETTER] = {NULL, "y", "e"},
    [KEYWORD_EITHER] = {"either", NULL, NULL, NULL, "entweder"},
    [KEYWORD_OR] = {"or", "o", "ou", NULL, "oder", "oppure", "或"},
    [KEYWORD_LET] = {"let", "sea", "seja", "soit", "sei", "sia", "设|令"},
    [KEYWORD_FOR] = {"for|for all|for each|for every", "para|para todo|para toda|para cada", NULL,
                     "pour|pour tout|pour chaque", "für|für alle|für jedes", "per|per ogni",
                     "对于|对所有|对任意"},
    [KEYWORD_IN] = {"in", "en", "em", "dans", "aus"},
    [KEYWORD_TO] = {"to", "hasta", "até", NULL, "bis"},
    [KEYWORD_IF] = {"if", "si", "se", NULL, "falls|wenn"},
    [KEYWORD_OF] = {"of", "de", NULL, NULL, "von", "di"},
    [KEYWORD_IS] = {"is|are|must be|all|both", "es|son|todas|todos", "são", "est|sont|tous|toutes",
                    "ist|sind|alle", "sono|tutte|tutti", "为|均为|全为|都是|是|取|取值|均|為|均為"},
    [KEYWORD_ALL_VARIABLES] = {"all variables|all vars|all the variables", "todas las variables",
                               "todas as variáveis", "toutes les variables", "alle variablen",
                               "tutte le variabili", "所有变量|所有變數"},
    [KEYWORD_SUM] = {"sum", "suma", "soma", "somme", "summe", "somma"},
    [KEYWORD_ABS] = {"abs"},
    [KEYWORD_INFINITY] = {"inf|infinity"},
    [KEYWORD_FREE] = {"free|urs|unrestricted|unrestricted in sign|free in sign",
                      "libre|libres|irrestricta|irrestrictas|no restringida|no restringidas|"
                      "sin restricción de signo|sin restricción|libre de signo|s.r.s",
                      "livre|livres|irrestrito|irrestritos|irrestrita|irrestritas|livre de "
                      "sinal|irrestrita em sinal",
                      "quelconque|quelconques|de signe quelconque|sans restriction de signe",
                      "frei|beliebig|unbeschränkt|nicht vorzeichenbeschränkt",
                      "libera|libere|libera in segno|non vincolata|non vincolata in segno",
                      "无约束|无限制|自由变量|无符号限制|無限制"},
    [KEYWORD_REAL] = {"real|reals|continuous", "reales|continua|continuas", "reais",
                      "réel|réels|réelle|réelles", "reell", "reale|reali", "实数|實數"},
    [KEYWORD_INTEGER] = {"int|integer|integers|integral|whole numbers",
                         "entero|entera|enteros|enteras", "inteiro|inteira|inteiros|inteiras",
                         "entier|entière|entiers|entières", "ganzzahlig|ganzzahlige|ganz",
                         "intero|intera|interi|intere", "整数|整數"},
    [KEYWORD_BINARY] = {"bin|binary", "binario|binaria|binarios|binarias", NULL, "binaire|binaires",
                        "binär|binäre", "binari|binarie", "二元变量|二进制"},
    [KEYWORD_NONNEGATIVE] = {"non negative", "no negativo|no negativa|no negativos|no negativas",
                             "não negativo|não negativa|não negativos|não negativas",
                             "non négatif|non négatifs|non négatives|positifs|positifs ou nuls|"
                             "positives ou nulles",
                             "nicht negativ", "non negativo|non negativa|non negativi",
                             "非负|非負"},
    [KEYWORD_NONPOSITIVE] = {"non positive", "no positivo|no positiva|no positivos|no positivas",
                             "não positivo|não positiva|não positivos|não positivas",
                             "non positif|non positifs|non positives", "nicht positiv",
                             "non positivo|non positiva|non positivi", "非正"},
};
// NOLINTEND(bugprone-suspicious-missing-comma)

enum {
    N_INITIALS = 27, /* a to z, and all others as one */
    LONGEST_RUN = 8, /* of Chinese keywords */
};

typedef struct {
    const char *spelling; /* up to a | or the end */
    gunichar second;      /* its second letter, to tell most words from it at once; or 0 */
    Keyword keyword;
    Wording wording;
} Spelling;

const char *keyword_phrases(Keyword keyword, Wording wording)
{
    g_assert(keyword < N_KEYWORDS && wording < N_WORDINGS);
    return phrases[keyword][wording] ? phrases[keyword][wording] : "";
}

gunichar plain_letter(const char *p)
{
    gunichar letter = (guchar)*p < 0x80 ? (gunichar)*p : g_utf8_get_char(p);
    if (letter >= 0x80)
        g_unichar_fully_decompose(letter, TRUE, &letter, 1);
    return letter < 0x80 ? (gunichar)g_ascii_tolower((char)letter) : letter;
}

static int initial_of(const char *p)
{
    const gunichar letter = plain_letter(p);
    return letter >= 'a' && letter <= 'z' ? (int)letter - 'a' : N_INITIALS - 1;
}

static void add_spellings(GArray **by_initial, Keyword keyword, Wording wording)
{
    for (const char *s = keyword_phrases(keyword, wording); *s; s += *s == '|') {
        const gunichar second = plain_letter(g_utf8_next_char(s));
        const Spelling spelling = {s, g_unichar_isalpha(second) ? second : 0, keyword, wording};
        g_array_append_val(by_initial[initial_of(s)], spelling);
        s += strcspn(s, "|");
    }
}

static const GArray *spellings_like(const char *p)
{
    static GArray *by_initial[N_INITIALS];
    static gsize is_made;
    if (g_once_init_enter(&is_made)) {
        for (int k = 0; k < N_INITIALS; k++)
            by_initial[k] = g_array_new(FALSE, FALSE, sizeof(Spelling));
        for (Keyword keyword = 0; keyword < N_KEYWORDS; keyword++)
            for (Wording wording = 0; wording < N_WORDINGS; wording++)
                add_spellings(by_initial, keyword, wording);
        g_once_init_leave(&is_made, 1);
    }
    return by_initial[initial_of(p)];
}

static bool is_chinese(const char *p)
{
    return (guchar)*p >= 0xE0 && g_unichar_get_script(g_utf8_get_char(p)) == G_UNICODE_SCRIPT_HAN;
}

/* Past the letter, and any accents that follow it as characters of their own. */
static const char *skip_letter(const char *p)
{
    do
        p = g_utf8_next_char(p);
    while ((guchar)*p >= 0x80 && g_unichar_ismark(g_utf8_get_char(p)));
    return p;
}

/* Past the spelling, if that stands at p; else NULL. */
static const char *match(const char *spelling, const char *p, Layout *layout)
{
    for (const char *s = spelling; *s && *s != '|'; s = g_utf8_next_char(s)) {
        Gap gap;
        if (*s == ' ')
            p = *p == '-' ? p + 1 : layout_skip(layout, p, &gap);
        else if (plain_letter(s) != plain_letter(p))
            return NULL;
        else
            p = *s == '.' && p[1] == ' ' ? p + 2 : skip_letter(p);
    }
    return p;
}

/* In \max_{x}, the subscript is no part of the word. */
static bool ends_word(const Spelling *spelling, const char *end)
{
    if (spelling->wording == WORDING_CHINESE)
        return true;
    const bool takes_subscript =
        keyword_is_sense(spelling->keyword) || spelling->keyword == KEYWORD_SUM;
    if (*end == '_')
        return takes_subscript && end[1] == '{';
    return *end != '\'' && !g_unichar_isalnum(plain_letter(end));
}

static bool is_one_word(const char *start, const char *end)
{
    while (start < end && g_unichar_isalpha(g_utf8_get_char(start)))
        start = skip_letter(start);
    return start >= end;
}

static const char *scan_longest(const char *p, Layout *layout, Phrase *phrase)
{
    const GArray *spellings = spellings_like(p);
    const Layout before = *layout;
    const gunichar second = plain_letter(skip_letter(p));
    const char *longest = p;
    for (guint k = 0; k < spellings->len; k++) {
        const Spelling *spelling = &g_array_index(spellings, Spelling, k);
        if (spelling->second != 0 && spelling->second != second)
            continue;
        Layout after = before;
        const char *end = match(spelling->spelling, p, &after);
        if (end && end > longest && ends_word(spelling, end)) {
            longest = end;
            *layout = after;
            *phrase = (Phrase){spelling->keyword, spelling->wording, false};
        }
    }
    return longest;
}

bool keyword_starts_run(const char *p)
{
    Layout layout = {0};
    Phrase phrase;
    int count = 0;
    for (const char *before = NULL; is_chinese(p) && p != before && count < LONGEST_RUN; count++) {
        before = p;
        p = scan_longest(p, &layout, &phrase);
    }
    return count > 0 && !is_chinese(p);
}

const char *keyword_scan(const char *p, Layout *layout, Phrase *phrase)
{
    if (g_ascii_isalpha(*p) && (g_ascii_isdigit(p[1]) || p[1] == '_'))
        return p;
    const char *end = is_chinese(p) && !keyword_starts_run(p) ? p : scan_longest(p, layout, phrase);
    if (end == p)
        return p;
    const Keyword keyword = phrase->keyword;
    phrase->is_reserved =
        !is_one_word(p, end) || (phrase->wording == WORDING_ENGLISH &&
                                 (keyword == KEYWORD_AND || keyword == KEYWORD_EITHER ||
                                  keyword == KEYWORD_OR || keyword == KEYWORD_SUBJECT_TO));
    return end + (*end == '.' && memchr(p, '.', (size_t)(end - p)));
}
