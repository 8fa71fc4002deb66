//! Finds the faults in a site's documents, links and sitemaps.
