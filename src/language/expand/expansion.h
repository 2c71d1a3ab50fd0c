/* The state and the helpers that the parts of the expansion share.
 *
 * Whether x is a variable, a vector or a whole family can depend on any line of the text. So the
 * tree is expanded in passes. Each starts from what the one before has learned, and the first that
 * learns nothing gives the problem. An ordinary text takes one.
 *
 * A function that returns a value or a list returns NULL after an error. */
#pragma once

#include "language/syntax.h"
#include "language/trace.h"

/* An expression is a Sparse. Its indices are those of variables, and these. */
enum {
    /* Below this are the rates of a trace. */
    CONSTANT_TERM = -1,
    FIRST_PIECEWISE_TERM = LIMIT_VARIABLES,
    MOST_SUBSCRIPTS = 8,
};

typedef enum {
    RANK_SCALAR,
    RANK_VECTOR, /* a row or a column, whichever fits */
    RANK_MATRIX,
} Rank;

typedef struct {
    Rank rank;
    int rows; /* 0 for 1ᵀ, which is as long as it needs to be */
    int columns;
    Span span;
    Sparse at[]; /* by rows, each tidy */
} Value;

/* A member of a set. */
typedef struct {
    long number; /* for a word, its place in its set, from 1 */
    const char *word;
    int set_size; /* of the named set that a word was drawn from, or 0 */
} Index;

typedef struct {
    const char *name;
    Index index;
    bool is_inferred; /* its set was found from the variables that there are */
} Binding;

typedef struct {
    const Symbol *symbol;
    const Node *statement;
    const Node *body;
    bool is_transposed;
    bool is_being_found;
    bool is_used;
    bool has_decimals;
    bool has_variables; /* x = (x1, x2) */
    Value *value;       /* either this */
    GArray *members;    /* or these, of Index */
} Definition;

/* How a variable has been named. */
typedef struct {
    int count;
    int n_as_unit;       /* as the "hours" of x <= 4 hours is */
    int n_as_side;       /* as the whole right-hand side of a row of others */
    int n_with_family;   /* as one of all its members */
    bool is_bare;        /* by a name that might stand for more than itself */
    bool is_member;      /* by a subscript that was worked out, or as an entry of a vector */
    bool has_free_index; /* as x[t], where t has no value */
    bool is_in_objective;
    bool is_beside_others; /* in a row or in the objective, and so is no family */
    int length_before;     /* of a bracket like (2,5) that stands before it */
} Usage;

typedef struct {
    GPtrArray *members; /* of Variable */
    bool is_numbered;
    bool is_certain;
} Family;

/* What the passes so far have learned. */
typedef struct {
    int n_passes;
    GHashTable
        *lengths;     /* key of a name that stands for a vector → its length, or 0 for a family */
    Problem *problem; /* of the last pass, unfinished */
    GPtrArray *variables; /* those of its variables that are real */
    GHashTable *keys;     /* of those */
    GHashTable *families; /* stem → Family */
} Knowledge;

/* An absolute value, a maximum or a minimum that has variables in it. */
typedef struct {
    Keyword function;
    Span span;
    GPtrArray *arguments; /* of Sparse; for |f|, f and −f */
    int variable;         /* that stands for it, once a row needs one */
} Piecewise;

typedef struct {
    const Syntax *syntax;
    Findings findings;
    Knowledge *known;
    Trace *trace;     /* usually NULL */
    bool has_learned; /* the length of a vector */
    bool has_asked;   /* for what only an earlier pass can know */
    bool is_past_limit;
    double n_terms;
    double most_terms;

    /* Variables are numbered as they appear, and constraints wait in a list. */
    Problem *problem;
    GPtrArray *waiting;
    GPtrArray *constraints; /* where the next goes: that list, or a branch */
    GPtrArray *written;     /* all of those, borrowed */
    GPtrArray *defining;    /* the rows that hold auxiliary variables */
    GHashTable *variables;  /* key → index + 1 */
    GHashTable *folded;     /* the same without letter case */
    GArray *usages;         /* by variable */
    GHashTable *exponents; /* e, or e3 → the Span of a number whose exponent could be that name */
    GPtrArray *piecewise;
    GPtrArray *definitions;
    GHashTable *defined;  /* key → Definition */
    GHashTable *elements; /* word → GArray of Index, one for each named set that has it */
    GStringChunk *words;
    bool names_objective;
    bool multiplies_matrices; /* with variables */
    bool in_bounds;
    int n_rows;
    int n_colours;
    GArray *last_subject; /* of int: the variables that a bare "integer" would be about */

    /* The statement being expanded */
    const Node *statement;
    GArray *scope;          /* of Binding */
    double n_instances;     /* of what is now evaluated, by the sizes of the sets round it */
    GArray *mentions;       /* of int: the variables named so far */
    int n_definitions_open; /* and subscripts, in which there are no variables */
    bool allows_variables;  /* even so, as in x = (x1, x2) */
    bool is_traced;
    bool saw_decimal;
    bool saw_data;
    bool saw_vector;
    bool saw_absent; /* a member that its family lacks, under an inferred binding */
} Expansion;

/* Both record the first error, and return NULL. The format may have one %s, for the span's text. */
void *expansion_fail(Expansion *expansion, Span span, const char *format);
void *expansion_fail_limit(Expansion *expansion, Span span, const char *message);
/* Counts terms that are worked out rather than written. */
bool expansion_charge(Expansion *expansion, Span span, double n_terms);
/* Refuses that many before they are begun, if they would pass the limit. */
bool expansion_foresee(Expansion *expansion, Span span, double n_terms);

/* A factor that stands alone, without the product round it. */
static inline const Node *node_unwrap(const Node *node)
{
    const bool is_wrapper = node->kind == NODE_PRODUCT && !node->first->next &&
                            node->span.start == node->first->span.start;
    return is_wrapper ? node->first : node;
}

/* value.c */

Value *value_new(Rank rank, int rows, int columns, Span span);
Value *value_new_number(long number, Span span);
Value *value_copy(const Value *value);
void value_free(Value *value);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Value, value_free)

static inline int value_size(const Value *value)
{
    return value->rows * value->columns;
}

bool value_has_variables(const Value *value);
bool terms_have_variables(const Sparse *terms);
/* They are its first entries. */
int terms_count_rates(const Sparse *terms);
/* Whatever its rates. */
bool value_is_zero(const Value *value);
/* The variable that the terms are, with a coefficient of 1 and no constant; else NONE. */
int terms_as_variable(const Sparse *terms);
/* Moves the entries to the end of the sum, which is then not tidy. */
void terms_move(Sparse *sum, Sparse *terms);
/* Both take the value. */
Value *value_repeat(Expansion *expansion, Value *given, int length);
Value *value_transpose(Value *value);

/* arithmetic.c */

/* Each takes its operands, either of which may be NULL after an error. */
Value *value_multiply(Expansion *expansion, Value *first, Value *second);
Value *value_invert(Expansion *expansion, Value *value, Span quotient);
/* The entries of the sum are not tidy until value_tidy(). */
Value *value_add(Expansion *expansion, Value *sum, Value *summand);
Value *value_tidy(Expansion *expansion, Value *value);
void value_negate(Value *value);
/* Gives them one size, by repeating a scalar or by finding that it is a vector. */
bool value_conform(Expansion *expansion, Value **left, Value **right);
/* Refuses all but one number. The format has one %s. */
bool value_get_number(Expansion *expansion, mpq_ptr number, const Value *value, const char *format);

/* expression.c */

Value *evaluate(Expansion *expansion, const Node *node);
/* With the node read as a vector, where it could also be a number. */
Value *evaluate_as_data(Expansion *expansion, const Node *node);

/* list.c */

/* All the entries of the node's children, as one vector. */
Value *evaluate_entries(Expansion *expansion, const Node *first);
Value *evaluate_matrix(Expansion *expansion, const Node *matrix);
/* The variables that the dots in x1, ..., x5 leave out. Either of the nodes before them may be
 * NULL. */
Value *evaluate_dots(Expansion *expansion, const Node *earlier, const Node *before,
                     const Node *dots);
/* Whether what stands after dots is like the xn of x1, ..., xn, which they have then taken in. */
bool expansion_ends_family(const Expansion *expansion, const Node *last);

/* subscript.c */

typedef struct {
    char *stem;
    GPtrArray *subscripts; /* of strings; empty for one that is a formula */
} Subscripted;

/* Takes the stem. */
Subscripted *subscripted_new(char *stem);
void subscripted_free(Subscripted *subscripted);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Subscripted, subscripted_free)

/* x2, x1_2 or x_north. */
char *member_name(const char *stem, const Index *indices, int count);
/* Whether the name is one that books or this text use for an index. */
bool expansion_may_be_index(const Expansion *expansion, const char *name);
/* While looking for where an index is used, the indices need not have values. */
bool expansion_is_index(const Expansion *expansion, const char *name, bool is_looking);
/* x_ij, xj, cost_i_2 or b1; NULL for a name that has no index and is no entry of a table. */
Subscripted *expansion_split_subscripts(const Expansion *expansion, const char *name,
                                        bool is_looking);
void *expansion_fail_no_value(Expansion *expansion, Span span, const char *index);
/* The vector or matrix of that name, or NULL. With two subscripts, a also names A. */
Definition *expansion_find_table(const Expansion *expansion, const char *stem, guint n_subscripts);
/* How far that subscript of a table counts, or NONE if the name is no table's. */
int expansion_table_size(const Expansion *expansion, const Subscripted *entry, guint place);
Value *evaluate_subscripted(Expansion *expansion, const Subscripted *split, Span span);
Value *evaluate_subscript(Expansion *expansion, const Node *node);

/* name.c */

Value *evaluate_name(Expansion *expansion, const char *name, Span span);
/* Every name with subscripts in or below the node, as Subscripted. */
GPtrArray *expansion_list_subscripted(Expansion *expansion, const Node *node);

/* variable.c */

/* NONE if there is none. */
int expansion_find_variable(const Expansion *expansion, const char *name);
/* The same, adding the variable when it is new. NONE after an error. */
int expansion_use_variable(Expansion *expansion, const char *name, Span span);
int expansion_add_auxiliary(Expansion *expansion, Span span);
Usage *expansion_usage(const Expansion *expansion, int variable);
bool expansion_has_cost(const Expansion *expansion, int variable);
/* The variable, vector or family that a name stands for, when it is nothing else. */
Value *evaluate_variable(Expansion *expansion, const char *name, Span span);
Value *evaluate_member_variable(Expansion *expansion, const char *name, Span span);
Value *evaluate_all_variables(Expansion *expansion, Span span);
/* Records that the variable is a vector of that length, or with 0 a family, if it can be. Returns
 * its name as a vector, or else NULL. */
char *expansion_learn_length(Expansion *expansion, int variable, int length);
/* Under an index whose values were inferred, no new member of a known family is made up. */
bool expansion_lacks_member(Expansion *expansion, const char *stem, const char *name);

/* family.c */

void knowledge_init(Knowledge *known);
void knowledge_clear(Knowledge *known);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Knowledge, knowledge_clear)
/* NONE if the name is not known to be a vector. */
int knowledge_length(const Knowledge *known, const char *name);
/* The family that x, x_j or x_ij may speak of, or NULL. */
const Family *expansion_find_family(const Expansion *expansion, const char *name);
/* Adds what a pass has shown, and returns whether another pass is needed. */
bool expansion_learn(Expansion *expansion);

/* definition.c */

void definition_free(Definition *definition);
/* Finds them all, and works each out. */
bool expansion_define(Expansion *expansion);
Definition *expansion_find_definition(const Expansion *expansion, const char *name);
/* Works it out if that is yet to do, and notes its use. */
bool expansion_use_definition(Expansion *expansion, Definition *definition, Span use);

/* index.c */

const Binding *expansion_find_binding(const Expansion *expansion, const char *name);
bool evaluate_index(Expansion *expansion, const Node *node, Index *index);
/* A name with no value is a word. */
bool evaluate_index_name(Expansion *expansion, const char *name, Span span, Index *index);
Value *evaluate_without_variables(Expansion *expansion, const Node *node);
/* Of Index. */
GArray *evaluate_set(Expansion *expansion, const Node *set);
/* Whether the node is a name that stands for nothing, like the n of 1, …, n. */
bool expansion_is_unknown(const Expansion *expansion, const Node *node);

/* quantifier.c */

typedef bool (*Visitor)(Expansion *expansion, const Node *body, void *data);
/* Visits the body with each combination of the indices in scope. With no quantifier, those are the
 * body's subscripts that have no value yet. */
bool expansion_for_each(Expansion *expansion, const Node *quantifier, const Node *body,
                        Visitor visit, void *data);
/* Whether the body has any of the quantifier's indices; with none, any subscript without a value.
 */
bool expansion_uses_indices(Expansion *expansion, const Node *quantifier, const Node *body);

/* function.c */

Value *evaluate_function(Expansion *expansion, const Node *function);
void piecewise_free(Piecewise *piecewise);
/* Adds the constraint "terms (relation) 0", or the linear ones that say the same. Takes the terms'
 * entries. */
bool expansion_add_convex(Expansion *expansion, Sparse *terms, Relation relation,
                          const Source *source);
/* Replaces each piecewise term by a variable. The side is 1 where the terms are to be small, and −1
 * where large. */
bool expansion_linearize(Expansion *expansion, Sparse *terms, int side, bool is_objective);

/* constraint.c */

/* Adds "terms (relation) 0", taking the terms' entries. The kind is a row or a sign. */
Constraint *expansion_add_constraint(Expansion *expansion, ConstraintKind kind, Sparse *terms,
                                     Relation relation, const Source *source);
/* Leaves only the variables' terms. For the objective, the row is NULL. */
void expansion_take_constant(Expansion *expansion, const Constraint *row, Sparse *terms,
                             mpq_ptr constant);

/* row.c */

bool expand_rows(Expansion *expansion, const Node *rows);

/* label.c */

/* Names the constraints from the first on. Each has its entry in the vectors, from 1, or else 0. */
bool expansion_label_rows(Expansion *expansion, const Node *label, guint first,
                          const GArray *entries);

/* declaration.c */

/* The subject is an array of variables. */
bool expand_declaration(Expansion *expansion, const Node *declaration, const GArray *subject,
                        const Source *source);

/* rates.c */

/* If the expansion is traced, makes the number depend on the text at its span. */
void expansion_trace_literal(Expansion *expansion, Value *number, LiteralKind kind);
/* Multiplies the terms by a constant, with the product rule for their rates. */
void expansion_scale(Expansion *expansion, Sparse *terms, const Sparse *constant);
/* Notes that the terms are used in a way that is not linear. */
void expansion_trace_curve(Expansion *expansion, const Sparse *terms);
void expansion_record_rates(Expansion *expansion, const Constraint *row, const Sparse *terms);

/* slips.c */

void expansion_notice_slips(Expansion *expansion);

/* finish.c */

/* Checks the whole, puts the variables in order, names the rows and hands them to the problem. */
bool expansion_finish(Expansion *expansion);
