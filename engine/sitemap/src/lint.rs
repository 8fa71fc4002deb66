//! Faults that can be seen in a sitemap without running it.
