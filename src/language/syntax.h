/* The syntax tree of a problem's text. Every name and number of the text is in one of its leaves.
 *
 * The tree says what was written, not what it means: x may turn out to be a variable, a vector or a
 * named number, and Ax a product. That is settled by the expansion. */
#pragma once

#include "language/lexer.h"

/* Each kind's children are listed beside it. */
typedef enum {
    NODE_TEXT, /* statements, and the words between them */

    /* Words that are not mathematics */
    NODE_TITLE,
    NODE_REMARK,
    NODE_LABEL,

    /* Statements */
    NODE_OBJECTIVE,  /* [labels] expression */
    NODE_ROWS,       /* [labels] chain, declarations [quantifier], in the order written */
    NODE_DEFINITION, /* name, expression or set, [set: its range] */
    NODE_UNION,      /* a text for each branch */
    NODE_SECTION,    /* “bounds” or “subject to” */
    NODE_OFF,        /* the comment that holds a row which is switched off */

    /* Their parts */
    NODE_CHAIN, /* side {relation side}, or none before a declaration that stands alone */
    NODE_RELATION,
    NODE_RELATIONS,   /* a relation for each row of a matrix */
    NODE_DECLARATION, /* [set] or [the number of entries] */
    NODE_QUANTIFIER,  /* bindings and conditions */
    NODE_BINDING,     /* name [set] */
    NODE_CONDITION,   /* expression {relation expression} */
    NODE_SET,         /* expressions, with dots for those left out */
    NODE_INTERVAL,    /* its two ends */
    NODE_DOTS,
    NODE_ALL_VARIABLES,
    NODE_INFINITY,

    /* Expressions */
    NODE_NUMBER,
    NODE_NAME,
    NODE_TERMS,     /* summands and dots */
    NODE_PRODUCT,   /* factors; its span starts with its sign */
    NODE_BRACKET,   /* expression */
    NODE_PERCENT,   /* number */
    NODE_POWER,     /* base, exponent */
    NODE_TRANSPOSE, /* expression */
    NODE_SUBSCRIPT, /* name, indices */
    NODE_LIST,      /* expressions and dots */
    NODE_MATRIX,    /* a list for each row */
    NODE_EITHER,    /* the two readings of (2,5) or (3 -1): as a matrix, and as a bracket */
    NODE_FUNCTION,  /* [quantifier] arguments */
} NodeKind;

/* A name, once for all its spellings. */
typedef struct {
    char *key;  /* x1 for x_1 too */
    char *name; /* as it was first spelled */
    int n_uses; /* in expressions, but not as a subscript */
    bool is_index;
    bool is_coefficient; /* as p is in p x */
    bool is_defined;     /* by “let” */
} Symbol;

typedef struct Node Node;
struct Node {
    NodeKind kind : 8;
    Keyword keyword : 8;     /* an objective's sense, a function, a declaration or a section */
    signed int relation : 2; /* a Relation */
    bool is_strict : 1;
    bool is_unequal : 1;    /* ≠ in a condition */
    bool is_negated : 1;    /* a product, ∞, or the objective of "-min" */
    bool is_divisor : 1;    /* a factor */
    bool is_juxtaposed : 1; /* a factor with no sign of multiplication before it */
    bool has_gap : 1;       /* a factor with a blank before it */
    bool is_plural : 1;     /* a declaration like "both integer" */
    bool is_listed : 1;     /* a label in (wood, labour): */
    Span span;
    Node *first;
    Node *next;
    union {
        Symbol *symbol;         /* a name; a label too, whose name is its text */
        const Node *quantifier; /* rows: their own, or one that ends their line */
    };
};

typedef struct {
    const char *text;
    Node *root;
    GHashTable *symbols; /* by key */
    GPtrArray *labels;   /* of Symbol */
    GPtrArray *blocks;   /* the nodes' memory */
    int n_nodes;
    bool has_matrices; /* beyond doubt */
    bool has_transposes;
    bool has_indices;        /* sums or quantifiers */
    bool has_decimal_commas; /* or is in a language that has */
} Syntax;

/* The text must outlast the tree. Each returns NULL after an error. */
Syntax *syntax_parse(Findings *findings);
/* Without the terms of long sums that can pass no limit, and so only for checking limits. */
Syntax *syntax_skim(Findings *findings);
/* Of a text that is one expression, which is then the root. */
Syntax *syntax_parse_expression(Findings *findings);

Syntax *syntax_new(const char *text);
void syntax_free(Syntax *syntax);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Syntax, syntax_free)

Node *syntax_new_node(Syntax *syntax, NodeKind kind, Span span);
/* Adds the symbol if it is new. */
Symbol *syntax_intern(Syntax *syntax, const char *name);
/* Takes the text. */
Symbol *syntax_add_label(Syntax *syntax, char *text);
/* NULL if no such name is written. */
const Symbol *syntax_find(const Syntax *syntax, const char *name);

/* The first child of that kind, or NULL. */
const Node *node_find(const Node *node, NodeKind kind);
const Node *node_last(const Node *node);
int node_count(const Node *node);
/* Whether the node, or any below it, is of that kind. */
bool node_holds(const Node *node, NodeKind kind);
