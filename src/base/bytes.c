#include "base/bytes.h"

#include <stdarg.h>
#include <stdio.h>

void bytes_format(Bytes *bytes, const char *format, ...) {
    for (size_t room = 128;;) {
        char *end = bytes_room(bytes, room);
        va_list arguments;
        va_start(arguments, format);
        size_t length = (size_t)vsnprintf(end, room + 1, format, arguments);
        va_end(arguments);
        if (length <= room) {
            bytes->count += length;
            return;
        }
        room = length;
    }
}
