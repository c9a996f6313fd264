# Writes the compressed man pages, the changelog and the completions into the current folder. Needs PROGRAM and VERSION.
function(append_help)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --help-all OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX REPLACE "\n  (-[^ \n]+( [^ \n]+)?)[ \n]+" "\n.TP\n\\\\fB\\1\\\\fR\n" help "${help}")
  string(REGEX REPLACE "\n(Usage:) " "\n.PP\n.I \\1\n" help "${help}")
  string(REGEX REPLACE "\n\n([A-Za-z ]+:)\n" "\n.PP\n.I \\1\n" help "${help}")
  string(REGEX REPLACE "\n +" "\n\\\\&" help "${help}")
  string(REPLACE "|" "|\\:" help "${help}")
  string(REPLACE "-" "\\-" help "${help}")
  file(APPEND tailwise.1 ".SS ${ARGN}\n${help}")
endfunction()

file(WRITE tailwise.1 ".TH TAILWISE 1 \"\" \"Tailwise ${VERSION}\"
.nh
.ad l
.SH NAME
tailwise \\- design and analyse extreme\\-phenotype genetic studies
.SH SYNOPSIS
.B tailwise
.I COMMAND
.RI [ OPTIONS ]
.B \\-\\-out
.I FILE
.SH EXIT STATUS
0 when done, 1 for bad input, 2 for bad usage.
.SH COMMANDS
")
execute_process(COMMAND ${PROGRAM} --help OUTPUT_VARIABLE overview COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "\n  [a-z][a-z-]+" commands "${overview}")
foreach(command ${commands})
  string(STRIP ${command} command)
  append_help(${command})
endforeach()
file(APPEND tailwise.1 ".SH SEE ALSO\n.BR tailwise\\-gui (1)\n")

foreach(shell bash fish)
  execute_process(COMMAND ${PROGRAM} --completion ${shell} OUTPUT_FILE tailwise.${shell} COMMAND_ERROR_IS_FATAL ANY)
endforeach()

file(COPY ${CMAKE_CURRENT_LIST_DIR}/tailwise-gui.1 ${CMAKE_CURRENT_LIST_DIR}/changelog DESTINATION .)
execute_process(COMMAND gzip -9nf tailwise.1 tailwise-gui.1 changelog COMMAND_ERROR_IS_FATAL ANY)
