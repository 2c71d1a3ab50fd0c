/* The real application and its window, for tests and benchmarks that have a display. */
#pragma once

#include "app/window/cp-window.h"

/* Its optimum is 360, at (4, 6). */
#define WORKSHOP "max 30 x + 40 y\nwood: x + 2 y <= 16\nhours: 3 x + 2 y <= 24\nx, y >= 0\n"

/* Starts the application. Run under with-display, it has settings of its own. */
void desktop_start(void);
/* A window of that size with this text, once it has been painted. */
CpWindow *desktop_open(const char *text, int width, int height);

CpDocument *document_of(CpWindow *window);
char *text_of(CpWindow *window);
/* The widget with this id in its template or this name on its page, visible if one is; or NULL. */
GtkWidget *find_widget(void *root, const char *id);
bool is_shown(void *root, const char *id);
/* By the lens's tab. */
void turn_to(CpWindow *window, const char *page);
/* With plain spaces; "" if it is hidden. */
const char *label_of(void *root, const char *id);
void activate(CpWindow *window, const char *detailed_action);

/* Those on screen, the root first. */
GPtrArray *list_shown_widgets(GtkWidget *root);
/* Does what the widget binds to the key. Returns whether that took it. */
bool press_shortcut(void *widget, const char *accelerator);
/* Its dialog, or NULL. */
GtkWindow *find_window_over(CpWindow *window);
void answer(CpWindow *window, const char *heading, const char *response);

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
