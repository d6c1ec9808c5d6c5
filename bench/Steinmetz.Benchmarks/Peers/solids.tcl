# The solids that OpenCASCADE can model, for its Draw interpreter. Prints "result NAME MILLISECONDS VOLUME" for each run.
# A run builds the primitives, intersects them and integrates.
pload MODELING
brunparallel 0

# Draw's shapes are variables, and each procedure below leaves its own in the caller's scope.
proc turn {name axis} {
  upvar $name shape
  if {$axis eq "x"} { trotate shape 0 0 0 0 1 0 90 }
  if {$axis eq "y"} { trotate shape 0 0 0 1 0 0 90 }
}

proc rod {name radius axis} {
  upvar $name shape
  pcylinder shape $radius 6
  ttranslate shape 0 0 -3
  turn shape $axis
}

proc ball {name radius x y z} {
  upvar $name shape
  psphere shape $radius
  ttranslate shape $x $y $z
}

# Cut off at heights of 2, with the seam where it falls: other heights and seams give wrong or empty intersections.
proc hyperboloid {name axis} {
  upvar $name shape
  set end [expr {log(2 + sqrt(5))}]
  set rim [expr {sqrt(5)}]
  hyperbola curve 0 0 0 0 -1 0 1 0 0 1 1
  mkedge arc curve -$end $end
  polyline rest $rim 0 2 0 0 2 0 0 -2 $rim 0 -2
  wire outline arc rest
  mkplane profile outline
  revol shape profile 0 0 0 0 0 1 360
  turn shape $axis
}

set solids {
  revenge { hyperboloid a x; hyperboloid b y; hyperboloid c z; bcommon ab a b; bcommon solid ab c }
  tricylinder { rod a 1 x; rod b 1 y; rod c 1 z; bcommon ab a b; bcommon solid ab c }
  viviani { ball a 2 0 0 0; rod b 1 z; ttranslate b 1 0 0; bcommon solid a b }
  unequal-cylinders { rod a 1 z; rod b 2 y; bcommon solid a b }
  reuleaux-tetrahedron {
    set r [expr {sqrt(8)}]
    ball a $r 1 1 1; ball b $r 1 -1 -1; ball c $r -1 1 -1; ball d $r -1 -1 1
    bcommon ab a b; bcommon abc ab c; bcommon solid abc d
  }
  torus { ptorus solid 2 1 }
}

puts "version [lindex [split [dversion] \n] 0 end]"
foreach {name construction} $solids {
  for {set run 0} {$run < 5} {incr run} {
    set started [clock microseconds]
    eval $construction
    regexp {Mass\s*:\s*(\S+)} [vprops solid 1e-12 -full] -> volume
    puts "result $name [expr {([clock microseconds] - $started) / 1000.0}] $volume"
  }
}
