/* A lens is one way of looking at a problem. The window, `plot`, `worked` and the gallery all show
 * it through this. docs/architecture.md says how to add one. */
#pragma once

#include "lens/control.h"

/* Starts a choice of pages, which their words and titles follow. */
#define PAGE_CHOICE                                                                                \
    "page", CHOICE_WORD, N_("Page"), N_("Which page of the lens, as the window’s tabs have them"), \
        N_("NAME")

typedef struct Lens Lens;

/* Only the first two are required. */
struct Lens {
    const char *id;    /* the value of "#@ lens:" and of --lens */
    const char *title; /* marked with N_() */
    const Choice *const *choices;
    /* Why it does not suit the problem, or NULL if it does. */
    const char *(*objection)(const Context *context);
    /* Fills in choices that are left open, and replaces those that the problem has outgrown. */
    void (*complete)(const Study *study, Choices *choices);
    /* Its part of a complete worked solution. */
    void (*summarize)(const Context *context, Page *page);
    /* Where it suits, this gives the problem's verdict in two paragraphs, and the other lenses show
     * only a relaxation. */
    const Lens *verdict;
    int share;          /* of the window's width, in hundredths, if not the usual */
    bool finds_optimum; /* step by step, so that it works while the optimum is hidden */

    /* A lens may be made of pages, each a lens of its own for all that follows. Its first choice is
     * then that of the page, with a word for each. */
    const Lens *const *pages;

    const Analysis *analysis;
    /* What does not wait for the analysis. Without this, it is a control for each choice. */
    void (*introduce)(const Context *context, Page *page);
    /* These three are called only when the analysis, if there is one, has a value. */
    int (*count_steps)(const Context *context);
    void (*describe)(const Context *context, Page *page);
    char *(*json)(const Context *context);
    /* Both may be NULL, and borrow the context. */
    Figure *(*figure)(const Context *context);
    Figure *(*second_figure)(const Context *context);
    const char *no_second_figure; /* why it may be missing, marked with N_(); or NULL */

    /* For the window: */
    Handler click;     /* in either figure */
    Handler drag;      /* of an iso-line, or to draw a line */
    Handler turn_page; /* Page Down or Page Up, before the steps get them */
    /* Where it has got to, if the verdict is not true of what it shows; otherwise NULL. */
    const char *(*caption)(const Context *context, Typeset *set);
    bool (*hides_answer)(const Context *context);
    bool starts_at_end;
    bool follows_pointer; /* its page depends on what is hovered */
};

/* The page that is chosen, or else the lens itself. */
const Lens *lens_page(const Lens *lens, const Choices *choices);
/* Adds its own and its pages', unless the list has them already. */
void lens_list_choices(const Lens *lens, GPtrArray *list);
const char *lens_objection(const Lens *lens, const Context *context);
void lens_complete(const Lens *lens, const Study *study, Choices *choices);

/* The functions below take the whole lens, and a context that this has given its answer. */
void lens_compute(const Lens *lens, Context *context);
/* Sets the error if the lens has an objection, or its analysis a complaint. */
bool lens_check(const Lens *lens, const Context *context, GError **error);
/* 0 if it has no steps just now. */
int lens_count_steps(const Lens *lens, const Context *context);
bool lens_hides_answer(const Lens *lens, const Context *context);
Figure *lens_figure(const Lens *lens, const Context *context, bool is_second);
/* The step at the context's position; on screen, with the controls. */
void lens_describe(const Lens *lens, const Context *context, Page *page);
/* Every step in turn. */
void lens_describe_all(const Lens *lens, const Context *context, Page *page);
/* The same for so many first steps. */
void lens_describe_first(const Lens *lens, const Context *context, int count, Page *page);
