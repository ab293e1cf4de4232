/** Projects: folders of designs, meshes and runs, and their tree in the Projects window. */
@NullMarked
package org.coilsmith.ide.project;

import org.jspecify.annotations.NullMarked;
