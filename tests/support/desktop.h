/* The real application and its window, for tests and benchmarks that have a display. */
#pragma once

#include "app/window/cp-window.h"

/* Starts the application. Run under with-display, it has settings of its own. */
void desktop_start(void);
/* A window of that size with this text, once it has been painted. */
CpWindow *desktop_open(const char *text, int width, int height);

CpDocument *document_of(CpWindow *window);
char *text_of(CpWindow *window);
/* The widget with this id in its template, or NULL. */
GtkWidget *find_widget(void *root, const char *id);
/* With plain spaces. */
const char *label_of(void *root, const char *id);
void activate(CpWindow *window, const char *detailed_action);

void click(CpWindow *window, const char *id);
void assert_text(CpWindow *window, const char *expected);
/* Waits until its document is gone. */
void close_window(CpWindow *window);

/* Runs the main loop until the text is solved and the window painted. */
void settle(CpWindow *window);

/* Runs the main loop until the condition holds. Only a hang makes it give up. */
#define WAIT_UNTIL(condition)                                                                      \
    do {                                                                                           \
        for (const gint64 deadline = g_get_monotonic_time() + 30 * G_TIME_SPAN_SECOND;             \
             keep_waiting(!(condition), deadline, #condition);) {                                  \
        }                                                                                          \
    } while (false)
bool keep_waiting(bool is_unmet, gint64 deadline, const char *condition);

/* Where the target can be pointed at, in the plot's own pixels. */
Point locate(CpWindow *window, Target target);
