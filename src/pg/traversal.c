#include "pg/traversal.h"

bool traversal_next(Traversal *traversal) {
    return traversal->reports.size > 0 || search_next(&traversal->reporter.search);
}

bool traversal_fill(Traversal *traversal) {
    while (traversal_next(traversal)) {
        if (traversal->reports.size == 0) {
            traversal->own_reports.count = 0;
            report_cone(&traversal->reporter, &traversal->own_reports);
            traversal->reports =
                (Encoded){traversal->own_reports.items, traversal->own_reports.count};
        }
        if (traversal->reports.size > 0)
            return true;
    }
    return false;
}
