cmake_minimum_required(VERSION 3.13)
project(example C)
find_package(recsplit REQUIRED)

add_executable(example main.c)
recsplit_generate(example gen ports.csv ports.h --key name --value port:u16 --delimiter ";")
recsplit_generate(example gperf colors.gperf colors.h -tC -N find_color)
