project('example', 'c')
recsplit = find_program('recsplit')

ports = custom_target('ports', input: 'ports.csv', output: 'ports.h',
  command: [recsplit, 'gen', '@INPUT@', '-o', '@OUTPUT@', '--key', 'name', '--value', 'port:u16', '--delimiter', ';'])
colors = custom_target('colors', input: 'colors.gperf', output: 'colors.h',
  command: [recsplit, 'gperf', '@INPUT@', '--output-file', '@OUTPUT@', '-tC', '-N', 'find_color'])

executable('example', 'main.c', ports, colors)
