/** Trees and their growth. These pages are made from the Java files in <code>src/</code>. */
package org.example.wood;
