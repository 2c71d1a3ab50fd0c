/* What a reader can choose in a lens. One declaration gives the line "#@ key: value" in a file, the
 * option --key on the command line, and the control in the panel. Every value is a text. */
#pragma once

#include "language/lesson.h"
#include "model/problem.h"

typedef enum {
    CHOICE_TEXT,
    CHOICE_WORD,   /* one of a list, and the first unless it is set */
    CHOICE_FLAG,   /* "yes" or "no" */
    CHOICE_NUMBER, /* exact */
    CHOICE_COUNT,  /* from 1 up */
} ChoiceKind;

/* The window forgets a value when this changes. */
typedef enum {
    LASTS_WINDOW,
    LASTS_DOCUMENT,
    LASTS_SHAPE, /* the variables, and the number of constraints */
    LASTS_OBJECTIVE,
    LASTS_PROBLEM,
} Lifetime;

typedef struct Event Event;
typedef void (*Handler)(Event *event);

/* Its words are marked with N_(). One with no key is only the window's own note of something. */
typedef struct Choice Choice;
struct Choice {
    const char *key;
    ChoiceKind kind;
    const char *title;    /* of its control; with none, it gets no control of its own accord */
    const char *help;     /* of its option; with none, there is no option */
    const char *argument; /* stands for the value in that help */
    const char *const *words;
    const char *const *titles; /* of those */
    /* For a preference, which belongs to the user and not to a file: its key in the settings. */
    const char *setting;
    Lifetime lifetime;
    bool is_minor;     /* its option implies no lens, and any lens accepts it */
    const char *alias; /* another key, in files */
    /* Whether a text from a file makes sense in the problem. May be NULL. */
    bool (*check)(const Choice *choice, const Problem *problem, const char *text, GError **error);
    Handler on_change; /* by the reader, in the window; may be NULL */
};

#define CHOICES(...) ((const Choice *const[]){__VA_ARGS__, NULL})
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The values that have been set. */
typedef GHashTable Choices;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Choices, g_hash_table_unref)

Choices *choices_new(void);
/* Of those in the list, or with NULL, of all. */
Choices *choices_copy(const Choices *choices, const Choice *const *list);
bool choices_equal(const Choices *a, const Choices *b);
/* Forgets what does not outlast the change. A problem of NULL stands for another document. */
void choices_expire(Choices *choices, const Problem *before, const Problem *after);

/* NULL stands for a value that is not set. */
const char *choices_text(const Choices *choices, const Choice *choice);
void choices_set(Choices *choices, const Choice *choice, const char *text);
/* Sets it if the text is of its kind. The error is in G_OPTION_ERROR, and calls it by that name. */
bool choices_read(Choices *choices, const Choice *choice, const char *name, const char *text,
                  GError **error);

int choices_word(const Choices *choices, const Choice *choice);
void choices_set_word(Choices *choices, const Choice *choice, int index);
bool choices_flag(const Choices *choices, const Choice *choice);
int choices_count(const Choices *choices, const Choice *choice, int usual);
/* Returns whether it is set; otherwise the number is 0. */
bool choices_number(mpq_ptr number, const Choices *choices, const Choice *choice);
void choices_set_number(Choices *choices, const Choice *choice, mpq_srcptr number);
/* A text that is a list of int. Setting it keeps so many, with NONE for any that are missing, and
 * adds these. */
GArray *choices_list(const Choices *choices, const Choice *choice);
void choices_set_list(Choices *choices, const Choice *choice, int n_kept, const int *added,
                      int n_added);

/* Its line in a lesson. What cannot be taken is refused there. */
void choice_keep(const Choice *choice, const Choices *choices, Lesson *lesson);
void choice_recall(const Choice *choice, Choices *choices, const Problem *problem, Lesson *lesson);
