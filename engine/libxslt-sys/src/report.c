/* libxslt reports through a printf-like callback, which stable Rust cannot define. */

#include <stdarg.h>
#include <stdio.h>

typedef void (*sink)(const char *text);

/* Formats one piece of a message, and hands it to the sink that `context` points at. */
void sylvan_report(void *context, const char *format, ...)
{
    char text[4096];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    (*(const sink *)context)(text);
}
